//! Ways to use a result that holds functions, chosen on the choreography alone so that they take every branch.

use std::collections::{HashSet, VecDeque};

use polychor::syntax::{Expr, Term, Ty, Type};
use polychor::{Checked, Name, Rule};
use polychor_generators::inputs::holds_function;

use super::inputs::{Decisions, Inputs};
use super::trace::Trace;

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

/// Searches from the first option everywhere, changing one decision at a time in each probe that reaches something new.
pub(super) fn probes(checked: &Checked, value: &Term, processes: &[Name]) -> Vec<Probe> {
    let (mut kept, mut reached) = (vec![], HashSet::new());
    let (mut pending, mut tried) = (VecDeque::from([vec![]]), HashSet::new());
    while let Some(plan) = pending.pop_front().filter(|_| tried.len() < MOST_TRIED) {
        let (cx, number) = (checked.derivation().context(), 100 * (kept.len() as i64 + 1));
        let (mut inputs, mut landmarks) = (Inputs { cx, processes, decisions: Decisions::new(&plan), number }, vec![]);
        let probe = follow(checked, value, &mut inputs, &mut landmarks);
        let taken = inputs.decisions.taken;
        let plan: Vec<usize> = taken.iter().map(|decision| decision.0).collect();
        landmarks.extend(plan.iter().enumerate().map(|(index, &option)| Landmark::Decision(index, option)));
        let known = reached.len();
        reached.extend(landmarks);
        if !tried.insert(plan.clone()) || reached.len() == known && tried.len() > ALWAYS_KEPT {
            continue;
        }
        for (index, &(chosen, options)) in taken.iter().enumerate() {
            let others = (0..options).filter(|&option| option != chosen);
            // The newest probe has gone furthest, so its neighbours come first.
            others.for_each(|option| pending.push_front([&plan[..index], &[option], &plan[index + 1..]].concat()));
        }
        kept.extend(Some(probe).filter(|probe| !probe.is_empty()));
    }
    kept
}

/// Uses the value for as long as it holds a function, an input exists and the run ends.
fn follow(checked: &Checked, value: &Term, inputs: &mut Inputs, landmarks: &mut Vec<Landmark>) -> Probe {
    let (mut stages, mut ty, mut value) = (vec![], checked.ty().clone(), value.clone());
    while stages.len() < MOST_STAGES
        && let Some((how, term, next_type)) = next_use(inputs, &ty, &value)
    {
        let trace = Trace::of(checked, &term, |axiom, redex| landmarks.extend(branch(axiom, redex)));
        let Some(next_value) = trace.value.clone() else { break };
        stages.push(Stage { ty, how, trace });
        (ty, value) = (next_type, next_value);
    }
    stages
}

fn branch(axiom: Rule, redex: &Term) -> Option<Landmark> {
    let processes = match redex.form() {
        Expr::Case(scrutinee, ..) => scrutinee.free().processes.sorted(),
        Expr::Select(from, to, ..) => [from, to].into_iter().filter_map(Type::as_name).collect(),
        _ => return None,
    };
    Some(Landmark::Branch(redex.span().start, axiom, processes))
}

/// A use of the value, the term that makes it, and that term's normal type.
fn next_use(inputs: &mut Inputs, ty: &Type, value: &Term) -> Option<(Use, Term, Type)> {
    match (ty.form(), value.form()) {
        (Ty::Arrow(domain, _, codomain), _) => {
            let input = inputs.value(domain, &[])?;
            Some((Use::Apply(input.clone()), Term::app(value.clone(), input), codomain.clone()))
        }
        (Ty::Forall(x, kind, body), _) => {
            let argument = inputs.type_of_kind(kind)?;
            let instance = inputs.cx.normal_form(&body.substitute(*x, &argument)).ok()?;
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
    }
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
