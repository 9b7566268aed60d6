//! Ways to use a result that holds functions, chosen on the choreography alone so that they take every branch.

use std::collections::{HashSet, VecDeque};

use polychor::syntax::{Expr, Term, Ty, Type};
use polychor::{Checked, Name, Rule};
use polychor_generators::inputs::holds_function;

use super::inputs::{Decisions, Inputs};
use super::trace::Trace;
use crate::runs::SHORT_RUN;
use crate::skip::{Skip, decided};
use crate::talk::Terms;

/// So many probes are kept even if they take no new branch: two choices may matter only together.
const ALWAYS_KEPT: usize = 8;
const MOST_TRIED: usize = 1_000;
const MOST_STAGES: usize = 64;

#[derive(Clone)]
pub(super) enum Use {
    Apply(Term),
    Instantiate(Type),
    First,
    Second,
    /// Looks under an injection.
    Open,
}

/// One use of a value of type `ty`, and what the choreography then does.
#[derive(Clone)]
pub(super) struct Stage {
    pub(super) ty: Type,
    pub(super) how: Use,
    pub(super) trace: Trace,
}

pub(super) type Probe = Vec<Stage>;

/// Something that a probe reaches.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Landmark {
    /// The way that a `case` goes or a `select` is sent, by its place in the text and the processes in its head.
    Branch(u32, Rule, Vec<Name>),
    /// An option, by the number of the decision.
    Decision(usize, usize),
}

#[derive(Default)]
pub(super) struct Probes {
    pub(super) kept: Vec<Probe>,
    /// Each reason for which a use could not be followed, once.
    pub(super) skips: Vec<Skip>,
}

impl Probes {
    /// Searches from the first option everywhere, changing one decision at a time in each probe that reaches something new.
    pub(super) fn of(terms: &Terms, checked: &Checked, value: &Term, processes: &[Name]) -> Probes {
        let mut probes = Probes::default();
        let mut reached = HashSet::new();
        let mut pending = VecDeque::from([vec![]]);
        let mut tried = HashSet::new();
        let mut steps = terms.oracle.limits.steps;
        while let Some(plan) = pending.pop_front() {
            if tried.len() == MOST_TRIED {
                probes.skip(Skip::UnusedFunction("the search for its arguments ended after 1,000 tries"));
                break;
            }
            let mut inputs = Inputs {
                cx: checked.derivation().context(),
                processes,
                decisions: Decisions::new(&plan),
                number: 100 * (probes.kept.len() as u64 + 1),
                max_integer: terms.description.max_integer.unwrap_or(u64::MAX),
            };
            let mut follower = Follower { checked, steps, stages: vec![], landmarks: vec![] };
            if let Err(skip) = follower.follow(value, &mut inputs) {
                // The case cannot pass any more, so the other runs need not each cost the whole limit.
                if matches!(skip, Skip::Limit(_)) {
                    steps = steps.min(SHORT_RUN);
                }
                probes.skip(skip);
            }
            let taken = inputs.decisions.taken;
            let plan: Vec<usize> = taken.iter().map(|decision| decision.0).collect();
            let known = reached.len();
            reached.extend(follower.landmarks);
            reached.extend(plan.iter().enumerate().map(|(index, &option)| Landmark::Decision(index, option)));
            if !tried.insert(plan.clone()) || reached.len() == known && tried.len() > ALWAYS_KEPT {
                continue;
            }
            for (index, &(chosen, options)) in taken.iter().enumerate() {
                let others = (0..options).filter(|&option| option != chosen);
                // The newest probe has gone furthest, so its neighbours come first.
                for option in others {
                    pending.push_front([&plan[..index], &[option], &plan[index + 1..]].concat());
                }
            }
            probes.kept.extend(Some(follower.stages).filter(|probe| !probe.is_empty()));
        }
        probes
    }

    fn skip(&mut self, skip: Skip) {
        if !self.skips.contains(&skip) {
            self.skips.push(skip);
        }
    }
}

/// One probe in the making.
struct Follower<'a> {
    checked: &'a Checked,
    /// The limit on each run.
    steps: usize,
    stages: Probe,
    landmarks: Vec<Landmark>,
}

impl Follower<'_> {
    /// Uses the value for as long as it holds a function.
    fn follow(&mut self, value: &Term, inputs: &mut Inputs) -> Result<(), Skip> {
        let mut ty = self.checked.ty().clone();
        let mut value = value.clone();
        while let Some((how, term, next_type)) = next_use(inputs, &ty, &value)? {
            if self.stages.len() == MOST_STAGES {
                return Err(Skip::UnusedFunction("it lies more than 64 uses deep"));
            }
            let mut watch = |axiom, redex: &Term| self.landmarks.extend(branch(axiom, redex));
            let trace = Trace::of(self.checked, &term, self.steps, &mut watch)?;
            value = trace.value.clone()?;
            self.stages.push(Stage { ty: std::mem::replace(&mut ty, next_type), how, trace });
        }
        Ok(())
    }
}

fn branch(axiom: Rule, redex: &Term) -> Option<Landmark> {
    let processes = match redex.form() {
        Expr::Case(scrutinee, ..) => scrutinee.free().processes.sorted(),
        Expr::Select(from, to, ..) => [from, to].into_iter().filter_map(Type::as_name).collect(),
        _ => return None,
    };
    Some(Landmark::Branch(redex.span().start, axiom, processes))
}

/// A use of the value, the term that makes it, and that term's normal type. `None` if it holds no function.
fn next_use(inputs: &mut Inputs, ty: &Type, value: &Term) -> Result<Option<(Use, Term, Type)>, Skip> {
    const NO_ARGUMENT: Skip = Skip::UnusedFunction("the runner can make no argument for it");
    Ok(match (ty.form(), value.form()) {
        (Ty::Arrow(domain, _, codomain), _) => {
            let input = inputs.value(domain, &[]).ok_or(NO_ARGUMENT)?;
            Some((Use::Apply(input.clone()), Term::app(value.clone(), input), codomain.clone()))
        }
        (Ty::Forall(x, kind, body), _) => {
            let argument = inputs.type_of_kind(kind).ok_or(NO_ARGUMENT)?;
            let instance = decided(inputs.cx.normal_form(&body.substitute(*x, &argument)))?.ok_or(NO_ARGUMENT)?;
            Some((Use::Instantiate(argument.clone()), Term::new(Expr::TypeApp(value.clone(), argument)), instance))
        }
        (Ty::Product(s, t), Expr::Pair(a, b)) => {
            let parts = [(Use::First, a.clone(), s.clone()), (Use::Second, b.clone(), t.clone())];
            inputs.decisions.among(parts.into_iter().filter(|part| holds_function(&part.2)).collect())
        }
        (Ty::Sum(ty, _), Expr::Inl(_, inside)) | (Ty::Sum(_, ty), Expr::Inr(_, inside)) if holds_function(ty) => {
            Some((Use::Open, inside.clone(), ty.clone()))
        }
        _ => None,
    })
}

/// What was done to the result, for a person to read.
pub(super) fn in_words(stages: &[Stage]) -> String {
    stages.iter().fold("result".to_owned(), |subject, stage| match &stage.how {
        Use::Apply(input) if input.size() == 1 => format!("{subject} {input}"),
        Use::Apply(input) => format!("{subject} ({})", input.tidy()),
        Use::Instantiate(ty) => format!("{subject} [{ty}]"),
        Use::First => format!("fst ({subject})"),
        Use::Second => format!("snd ({subject})"),
        Use::Open => format!("(the content of {subject})"),
    })
}
