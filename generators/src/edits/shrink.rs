//! Makes a failing program smaller.

use polychor::syntax::{Expr, Kind, Program, Set, Substitution, Term, Ty, Type};
use polychor::{Name, Oracle};

use super::sites::{Site, children, sites};

/// The smallest program found by repeated small changes for which `still_fails` holds.
///
/// If the program is well-typed, so is every program that `still_fails` is asked about.
pub fn shrink(oracle: &Oracle, program: &Program, still_fails: impl FnMut(&Program) -> bool) -> Program {
    shrink_while(oracle, program, || true, still_fails)
}

/// The same, or the smallest so far once `may_go_on` says false.
pub fn shrink_while(
    oracle: &Oracle,
    program: &Program,
    may_go_on: impl Fn() -> bool,
    mut still_fails: impl FnMut(&Program) -> bool,
) -> Program {
    let mut best = program.clone();
    let mut skipped = 0;
    while may_go_on() {
        // Going on from the last success, and around, saves trying the hopeless early changes again each time.
        let candidates = Candidates::of(oracle, &best);
        let start = skipped.min(candidates.count());
        let admissible = admissible(oracle, &best);
        match (start..candidates.count())
            .chain(0..start)
            .take_while(|_| may_go_on())
            .find_map(|index| admissible(&candidates.get(index)).filter(&mut still_fails).map(|found| (index, found)))
        {
            Some((index, smaller)) => {
                skipped = index;
                best = smaller;
            }
            None => break,
        }
    }
    best
}

/// Programs that are one change smaller, boldest first. Well-typed, if this one is.
pub fn smaller_programs(oracle: &Oracle, program: &Program) -> impl Iterator<Item = Program> + use<> {
    let admissible = admissible(oracle, program);
    let candidates = Candidates::of(oracle, program);
    (0..candidates.count()).filter_map(move |index| admissible(&candidates.get(index)))
}

/// Keeps a candidate that is smaller and as well-typed. It is read back from its text, which is what users get.
fn admissible(oracle: &Oracle, original: &Program) -> impl Fn(&Program) -> Option<Program> + use<> {
    let oracle = *oracle;
    let bound = (original.size(), original.to_string().len());
    let well_typed = oracle.check(original).is_ok();
    move |candidate| {
        let plausible = candidate.size() <= bound.0 && (!well_typed || oracle.check(candidate).is_ok());
        let text = plausible.then(|| candidate.to_string()).filter(|text| (candidate.size(), text.len()) < bound)?;
        oracle.parse(&text).ok().filter(|read| read == candidate)
    }
}

/// Changes to a program. Those at a site are made only when their turn comes, since each costs the depth of the site.
struct Candidates {
    program: Program,
    sites: Vec<Site>,
    whole: Vec<Program>,
    /// The index of a site, and a term for it.
    at_sites: Vec<(usize, Term)>,
}

impl Candidates {
    fn of(oracle: &Oracle, program: &Program) -> Candidates {
        let checked = oracle.check(program).ok();
        let sites = sites(program, checked.as_ref());
        let closed = sites.iter().skip(1).filter(|site| site.term.free().variables.is_empty());
        let mut whole: Vec<Program> = closed.map(|site| program.with_main(site.term.clone())).collect();
        whole.sort_by_key(Program::size);
        let reducts = checked.iter().flat_map(|checked| checked.steps().take(40).flatten());
        whole.extend(reducts.map(|step| program.with_main(step.term.tidy())));
        whole.extend(without_a_definition(program).chain(without_a_process(program)));
        let at_each_site = |terms: &dyn Fn(&Site) -> Vec<Term>| -> Vec<(usize, Term)> {
            let numbered = sites.iter().enumerate();
            numbered.flat_map(|(index, site)| terms(site).into_iter().map(move |term| (index, term))).collect()
        };
        let at_sites =
            [at_each_site(&|site| replacements(program, site)), at_each_site(&with_a_type_replaced)].concat();
        Candidates { program: program.clone(), sites, whole, at_sites }
    }

    fn count(&self) -> usize {
        self.whole.len() + self.at_sites.len()
    }

    fn get(&self, index: usize) -> Program {
        let Some(index) = index.checked_sub(self.whole.len()) else { return self.whole[index].clone() };
        let (site, term) = &self.at_sites[index];
        self.sites[*site].fill(&self.program, term)
    }
}

fn without_a_definition(program: &Program) -> impl Iterator<Item = Program> {
    (0..program.definitions.len()).flat_map(|index| {
        let mut rest = program.clone();
        let dropped = rest.definitions.remove(index);
        let inlined = rest.map_terms(|term| inline(term, dropped.name, &dropped.body));
        [rest, inlined]
    })
}

fn inline(term: &Term, f: Name, body: &Term) -> Term {
    match term.form() {
        Expr::Def(name) if *name == f => body.clone(),
        _ => polychor::deep(|| term.map_children(|child| inline(child, f, body))),
    }
}

fn without_a_process(program: &Program) -> impl Iterator<Item = Program> {
    let pairs =
        program.processes.iter().rev().flat_map(|&gone| {
            program.processes.iter().filter(move |&&kept| kept != gone).map(move |&kept| (gone, kept))
        });
    pairs.map(|(gone, kept)| {
        let merge = Substitution::of(gone, Type::process(kept));
        let mut merged = program.map_terms(|term| merge.in_term(term));
        for definition in &mut merged.definitions {
            definition.ty = merge.in_type(&definition.ty);
        }
        merged.processes.retain(|&process| process != gone);
        merged
    })
}

fn replacements(program: &Program, site: &Site) -> Vec<Term> {
    let term = &site.term;
    let mut found = vec![];
    found.extend(site.ty.as_ref().and_then(|ty| least_value(ty, &[])));
    let mut level = children(term);
    for _ in 0..3 {
        found.extend(level.iter().copied().cloned());
        level = level.into_iter().flat_map(children).collect();
    }
    found.extend(term.variables().sorted().into_iter().map(|x| Term::new(Expr::Var(x))));
    let locations = program
        .processes
        .iter()
        .copied()
        .map(Type::process)
        .chain(term.free().variables.sorted().into_iter().map(Type::var));
    found.extend(locations.map(|at| Term::new(Expr::Int(0, at))));
    found.extend(contractions(term));
    found.extend(with_simpler_types(term).into_iter().map(Term::new));
    found
}

/// The redex at the root, contracted whether or not its argument is a value.
fn contractions(term: &Term) -> Vec<Term> {
    match term.form() {
        Expr::App(function, argument) => match function.form() {
            Expr::Fun(x, .., body) => vec![body.substitute(*x, argument)],
            _ => vec![],
        },
        Expr::TypeApp(function, ty) => match function.form() {
            Expr::TypeFun(x, _, body) => vec![body.substitute_type(*x, ty)],
            _ => vec![],
        },
        Expr::Case(scrutinee, x, left, y, right) => {
            children(scrutinee).into_iter().flat_map(|v| [left.substitute(*x, v), right.substitute(*y, v)]).collect()
        }
        Expr::Fun(x, Some(ty), _, body) => {
            least_value(ty, &[]).map(|value| body.substitute(*x, &value)).into_iter().collect()
        }
        Expr::TypeFun(x, kind, body) if kind.is_process() => term
            .free()
            .types()
            .chain([Type::process(Name::new("Alice"))])
            .map(|at| body.substitute_type(*x, &at))
            .collect(),
        _ => vec![],
    }
}

fn with_simpler_types(term: &Term) -> Vec<Expr> {
    let each = |ty: &Type, make: &dyn Fn(Type) -> Expr| simpler_types(ty).into_iter().map(make).collect::<Vec<_>>();
    match term.form() {
        Expr::Fun(x, Some(ty), set, m) => {
            let sets = set
                .iter()
                .flat_map(|set| smaller_sets(set).map(Some).chain([None]))
                .map(|set| Expr::Fun(*x, Some(ty.clone()), set, m.clone()));
            let bare = Expr::Fun(*x, None, None, m.clone());
            [bare]
                .into_iter()
                .chain(sets)
                .chain(each(ty, &|ty| Expr::Fun(*x, Some(ty), set.clone(), m.clone())))
                .collect()
        }
        Expr::TypeFun(x, kind, m) => {
            simpler_kinds(kind).into_iter().map(|kind| Expr::TypeFun(*x, kind, m.clone())).collect()
        }
        Expr::TypeApp(m, ty) => each(ty, &|ty| Expr::TypeApp(m.clone(), ty)),
        Expr::Inl(ty, m) => each(ty, &|ty| Expr::Inl(ty, m.clone())),
        Expr::Inr(ty, m) => each(ty, &|ty| Expr::Inr(ty, m.clone())),
        Expr::Com(ty, from, to) => each(ty, &|ty| Expr::Com(ty, from.clone(), to.clone())),
        _ => vec![],
    }
}

fn smaller_sets(set: &Set) -> impl Iterator<Item = Set> {
    set.members()
        .iter()
        .map(|gone| set.filter(|member| member != gone))
        .chain(set.has_all().then(|| Set::of(set.members().to_vec())))
}

fn simpler_kinds(kind: &Kind) -> Vec<Kind> {
    match kind {
        Kind::Star | Kind::Proc => vec![],
        Kind::Arrow(a, b) => {
            let domains = simpler_kinds(a).into_iter().map(|a| Kind::arrow(a, Kind::clone(b)));
            [Kind::Proc, Kind::clone(b)]
                .into_iter()
                .chain(domains)
                .chain(simpler_kinds(b).into_iter().map(|b| Kind::arrow(Kind::clone(a), b)))
                .collect()
        }
        Kind::Without(inner, set) => {
            let inside = simpler_kinds(inner).into_iter().map(|inner| Kind::Without(inner.into(), set.clone()));
            [Kind::clone(inner)]
                .into_iter()
                .chain(smaller_sets(set).map(|set| Kind::Without(inner.clone(), set)))
                .chain(inside)
                .collect()
        }
    }
}

fn simpler_types(ty: &Type) -> Vec<Type> {
    let mut found = vec![];
    ty.form().each_child(|part| found.push(part.clone()));
    let mut inside =
        |part: &Type, make: &dyn Fn(Type) -> Ty| found.extend(simpler_types(part).into_iter().map(make).map(Type::new));
    match ty.form() {
        Ty::Sum(a, b) | Ty::Product(a, b) | Ty::App(a, b) | Ty::Arrow(a, _, b) => {
            inside(a, &|a| with_sides(ty, a, b.clone()));
            inside(b, &|b| with_sides(ty, a.clone(), b));
        }
        Ty::Forall(x, kind, body) => inside(body, &|body| Ty::Forall(*x, kind.clone(), body)),
        Ty::Lambda(x, kind, body) => inside(body, &|body| Ty::Lambda(*x, kind.clone(), body)),
        _ => {}
    }
    match ty.form() {
        Ty::Arrow(a, set, b) => found.extend(smaller_sets(set).map(|set| Type::arrow(a.clone(), set, b.clone()))),
        Ty::Forall(x, kind, body) => {
            found.extend(simpler_kinds(kind).into_iter().map(|kind| Type::new(Ty::Forall(*x, kind, body.clone()))))
        }
        Ty::App(function, argument) => {
            if let Ty::Lambda(x, _, body) = function.form() {
                found.push(body.substitute(*x, argument));
            }
        }
        _ => {}
    }
    found
}

fn with_sides(ty: &Type, a: Type, b: Type) -> Ty {
    match ty.form() {
        Ty::Sum(..) => Ty::Sum(a, b),
        Ty::Product(..) => Ty::Product(a, b),
        Ty::Arrow(_, set, _) => Ty::Arrow(a, set.clone(), b),
        _ => Ty::App(a, b),
    }
}

/// Changes that must be made on both sides of an application at once: a simpler argument with its type.
fn with_a_type_replaced(site: &Site) -> Vec<Term> {
    let Expr::App(function, _) = site.term.form() else { return vec![] };
    let applied = |function: Term| {
        let parameter = match function.form() {
            Expr::Fun(_, Some(ty), ..) => ty.clone(),
            Expr::Com(transformer, from, _) if let Ty::Lambda(x, _, body) = transformer.form() => {
                body.substitute(*x, from)
            }
            _ => return None,
        };
        Some(Term::app(function, least_value(&parameter, &[])?))
    };
    with_simpler_types(function).into_iter().map(Term::new).filter_map(applied).collect()
}

/// A small value of a normal type, using only the parameters that it binds itself.
fn least_value(ty: &Type, parameters: &[Type]) -> Option<Term> {
    let parameter = |index: usize| Name::new(&format!("p{index}"));
    if let Some(index) = parameters.iter().position(|known| known == ty) {
        return Some(Term::new(Expr::Var(parameter(index))));
    }
    let part = |ty| polychor::deep(|| least_value(ty, parameters));
    Some(Term::new(match ty.form() {
        Ty::Int(at) => Expr::Int(0, at.clone()),
        Ty::Unit(at) => Expr::Unit(at.clone()),
        Ty::Product(a, b) => Expr::Pair(part(a)?, part(b)?),
        Ty::Sum(a, b) => {
            part(a).map(|value| Expr::Inl(b.clone(), value)).or_else(|| Some(Expr::Inr(a.clone(), part(b)?)))?
        }
        Ty::Arrow(a, set, b) => {
            let body = least_value(b, &[parameters, std::slice::from_ref(a)].concat())?;
            Expr::Fun(
                parameter(parameters.len()),
                Some(a.clone()),
                Some(set.clone()).filter(|set| !set.is_empty()),
                body,
            )
        }
        Ty::Forall(x, kind, body) => Expr::TypeFun(*x, kind.clone(), part(body)?),
        _ => return None,
    }))
}
