//! The questions of other operations that the same input can ask.

use std::cell::OnceCell;
use std::collections::HashSet;

use polychor::network::Network;
use polychor::syntax::{Expr, Kind, Program, Term, Ty, Type};
use polychor::{Checked, Name, Oracle, Rule, local};
use polychor_generators::inputs::with_inputs;
use polychor_spec_tests::Operation;

use super::{Question, Subject};

/// A run is followed this far in search of steps to ask about.
const FURTHEST: usize = 60;

/// An input, with what has been worked out about it so far.
pub(crate) struct Source<'a> {
    oracle: Oracle,
    question: &'a Question,
    /// How many points of a run a step is asked at.
    points: usize,
    program: Option<Program>,
    checked: OnceCell<Option<Checked>>,
    network: OnceCell<Option<Network>>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(oracle: Oracle, question: &'a Question, points: usize) -> Source<'a> {
        let program = match &question.subject {
            Subject::Text(text) => oracle.parse(text).ok(),
            Subject::Program(program, _) => Some(program.clone()),
            _ => embodied(&oracle, question),
        };
        Source { oracle, question, points, program, checked: OnceCell::new(), network: OnceCell::new() }
    }

    fn checked(&self) -> Option<&Checked> {
        self.checked.get_or_init(|| self.oracle.check(self.program.as_ref()?).ok()).as_ref()
    }

    fn network(&self) -> Option<&Network> {
        match &self.question.subject {
            Subject::Network(network) => Some(network),
            Subject::Text(_) | Subject::Program(..) => {
                self.network.get_or_init(|| self.checked()?.project().ok()).as_ref()
            }
            _ => None,
        }
    }

    /// The questions of one operation; none if the input could show no fault in it.
    pub(crate) fn questions(&self, operation: Operation) -> Vec<Question> {
        use Operation as O;
        let is_program = matches!(self.question.subject, Subject::Text(_) | Subject::Program(..));
        let subjects = match (operation, &self.question.subject) {
            (O::Parse, Subject::Text(text) | Subject::Program(_, text)) => vec![Subject::Text(text.clone())],
            (O::Type, _) => self.whole_program().into_iter().collect(),
            (O::Project, Subject::Types(..)) => {
                let untold =
                    untold(&self.oracle, self.question).map(|program| Question::about(operation, &program).subject);
                self.well_typed_program().into_iter().chain(untold).collect()
            }
            (O::Project, _) => self.well_typed_program().into_iter().collect(),
            (O::Evaluate | O::Simulate, _) if is_program => self.well_typed_program().into_iter().collect(),
            (O::Step, _) if is_program => self.reducts(),
            (O::NetworkRun, _) => self.network().cloned().map(Subject::Network).into_iter().collect(),
            (O::NetworkStep | O::LocalStep, _) => self.states(operation),
            (O::ProjectType, Subject::Text(_) | Subject::Program(..)) => self.views_of_type(),
            (O::Merge | O::Covers, Subject::LocalTerms(me, a, b)) => {
                vec![Subject::LocalTerms(*me, a.clone(), b.clone()), Subject::LocalTerms(*me, b.clone(), a.clone())]
            }
            (O::Merge | O::Covers, Subject::LocalTypes(me, a, b)) => {
                let annotated = |ty: &local::Type| local::Term::new(local::Expr::Inl(ty.clone(), local::Term::bot()));
                vec![Subject::LocalTerms(*me, annotated(a), annotated(b))]
            }
            _ => vec![],
        };
        subjects.into_iter().map(|subject| Question::new(operation, subject)).collect()
    }

    /// The question about the program whose data arrives after projection.
    pub(crate) fn with_inputs(&self, operation: Operation) -> Option<Question> {
        let opened = with_inputs(&self.oracle, self.program.as_ref()?)?;
        Some(Question::about(operation, &opened))
    }

    fn whole_program(&self) -> Option<Subject> {
        let program = self.program.as_ref()?;
        Some(match &self.question.subject {
            Subject::Text(text) | Subject::Program(_, text) => Subject::Program(program.clone(), text.clone()),
            _ => Question::about(Operation::Type, program).subject,
        })
    }

    fn well_typed_program(&self) -> Option<Subject> {
        self.checked().and_then(|_| self.whole_program())
    }

    fn views_of_type(&self) -> Vec<Subject> {
        let Some(checked) = self.checked() else { return vec![] };
        let processes = checked.program().processes.iter().take(self.points);
        processes.map(|&process| Subject::TypeAt(process, checked.ty().clone())).collect()
    }

    /// The program, and well-typed reducts of it.
    fn reducts(&self) -> Vec<Subject> {
        let Some(checked) = self.checked() else { return vec![] };
        let steps: Vec<_> = checked.steps().take(FURTHEST).map_while(Result::ok).collect();
        let later = steps.windows(2).map(|pair| (pair[1].rules.clone(), &pair[0].term));
        let programs =
            most_varied(later, self.points - 1).into_iter().map(|term| checked.program().with_main(term.tidy()));
        let well_typed = programs.filter(|program| self.oracle.check(program).is_ok());
        self.whole_program()
            .into_iter()
            .chain(well_typed.map(|program| Question::about(Operation::Step, &program).subject))
            .collect()
    }

    /// Networks, or single processes, along one run.
    fn states(&self, operation: Operation) -> Vec<Subject> {
        let (mut current, mut states) = (self.network().cloned(), vec![]);
        for turn in 0..FURTHEST {
            let Some(network) = current.take() else { break };
            let mut steps = self.oracle.network_steps(&network).unwrap_or_default();
            if operation == Operation::NetworkStep {
                states.push((
                    steps.iter().flat_map(|step| &step.actors).filter_map(|actor| actor.1.last().copied()).collect(),
                    network,
                ));
            } else {
                for process in network.processes {
                    let transitions = self.oracle.transitions(&process).unwrap_or_default();
                    states.push((
                        transitions.iter().flat_map(local::Transition::rules).collect(),
                        Network { processes: vec![process] },
                    ));
                }
            }
            current = (!steps.is_empty()).then(|| steps.swap_remove(turn % steps.len()).network);
        }
        // A network's steps repeat all of it for each process that can move, so they cost the most to ask about.
        let points = if operation == Operation::NetworkStep { self.points.div_ceil(2) } else { self.points };
        most_varied(states, points).into_iter().map(Subject::Network).collect()
    }
}

/// Up to `most` of the points of a run, spread over those whose steps have different derivations.
fn most_varied<T>(points: impl IntoIterator<Item = (Vec<Rule>, T)>, most: usize) -> Vec<T> {
    let mut seen = HashSet::new();
    let mut distinct: Vec<_> = points.into_iter().filter(|point| seen.insert(point.0.clone())).collect();
    // A point without a step shows least, unless it is the only one.
    if distinct.len() > most {
        distinct.retain(|point| !point.0.is_empty());
    }
    let count = distinct.len();
    let chosen: Vec<usize> = (0..most.min(count)).map(|nth| (2 * nth + 1) * count / (2 * most.min(count))).collect();
    distinct.into_iter().enumerate().filter(|(index, _)| chosen.contains(index)).map(|(_, point)| point.1).collect()
}

/// A program whose typing or projection has to answer a question about types or kinds.
pub(crate) fn embodied(oracle: &Oracle, question: &Question) -> Option<Program> {
    let mut processes = question.processes();
    let taken = processes.iter().copied().collect();
    let [a, b, home] = ["Given", "Wanted", "Home"].map(|name| Name::new(name).avoiding(&taken));
    if processes.is_empty() {
        processes.push(home);
    }
    let (x, cx) = (Name::new("x"), oracle.context(&processes));
    let unit = Term::new(Expr::Unit(Type::process(processes[0])));
    let checked_at =
        |ty: Type, kind: &Kind| Term::new(Expr::TypeApp(Term::new(Expr::TypeFun(b, kind.clone(), unit.clone())), ty));
    let function = |ty: Type, body: Term| Term::new(Expr::Fun(x, Some(ty), None, body));
    let main = match &question.subject {
        Subject::Kinding(ty, kind) => checked_at(ty.clone(), kind),
        Subject::Kinds(lower, upper) => Term::new(Expr::TypeFun(a, lower.clone(), checked_at(Type::var(a), upper))),
        Subject::TypeAt(_, ty) if cx.is_kinded(ty, &Kind::Star) => function(ty.clone(), unit),
        Subject::TypeAt(_, ty) => checked_at(ty.clone(), &cx.kind_of(ty).ok()?),
        Subject::Types(left, right) => {
            let kind = Kind::arrow(cx.kind_of(left).ok()?, Kind::Star);
            // Under a variable, a type of any kind is the type of a term.
            let starred = |ty: &Type| match cx.is_kinded(left, &Kind::Star) {
                true => ty.clone(),
                false => Type::new(Ty::Forall(a, kind.clone(), Type::app(Type::var(a), ty.clone()))),
            };
            let x = Term::new(Expr::Var(x));
            function(starred(left), Term::app(function(starred(right), x.clone()), x))
        }
        _ => return None,
    };
    Some(Program { processes, definitions: vec![], main })
}

/// A well-typed program with one of two types in each branch of a choice. Nobody is told which, so it has a projection
/// only if every process sees the two as equivalent.
pub(crate) fn untold(oracle: &Oracle, question: &Question) -> Option<Program> {
    let (Subject::Types(left, right), mut processes) = (&question.subject, question.processes()) else { return None };
    let kind = oracle.context(&processes).kind_of(left).ok()?;
    let taken = processes.iter().copied().collect();
    let [chooser, other, t] = ["Chooser", "Other", "T"].map(|name| Name::new(name).avoiding(&taken));
    processes.extend([chooser, other]);
    let (g, x, at) = (Name::new("g"), Name::new("x"), Type::process(chooser));
    let unit = Type::new(Ty::Unit(at.clone()));
    let [left, right] = [left, right].map(|ty| Term::new(Expr::TypeApp(Term::new(Expr::Var(g)), ty.clone())));
    let choice = Expr::Case(Term::new(Expr::Inl(unit.clone(), Term::new(Expr::Unit(at)))), x, left, x, right);
    let main = Term::new(Expr::Fun(g, Some(Type::new(Ty::Forall(t, kind, unit))), None, Term::new(choice)));
    Some(Program { processes, definitions: vec![], main }).filter(|program| oracle.check(program).is_ok())
}
