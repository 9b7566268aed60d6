//! The questions of other operations that the same input can ask.

use std::cell::OnceCell;
use std::collections::HashSet;

use polychor::network::Network;
use polychor::syntax::Program;
use polychor::{Checked, Ending, Oracle, Rule, local};
use polychor_generators::inputs::with_inputs;
use polychor_spec_tests::Operation;

use super::stand_ins::{as_program, as_unannounced_choice};
use super::{Question, Subject};
use crate::runs::{SHORT_RUN, never_ends, within};
use crate::skip::{Skip, decided};

/// A run is followed this far in search of steps to ask about.
const FURTHEST: usize = 60;

/// An input, with what has been worked out about it so far.
pub(crate) struct Source<'a> {
    oracle: Oracle,
    question: &'a Question,
    /// How many points of a run a step is asked at.
    points: usize,
    /// `None` where the input is no program, and no program can stand for it.
    program: Option<Result<Program, Skip>>,
    checked: OnceCell<Result<Checked, Skip>>,
    network: OnceCell<Result<Network, Skip>>,
}

/// Each is a subject, or the reason why one that was due could not be made.
type Subjects = Vec<Result<Subject, Skip>>;

fn each(subjects: Result<Vec<Subject>, Skip>) -> Subjects {
    subjects.map_or_else(|skip| vec![Err(skip)], |subjects| subjects.into_iter().map(Ok).collect())
}

impl<'a> Source<'a> {
    pub(crate) fn new(oracle: Oracle, question: &'a Question, points: usize) -> Source<'a> {
        let program = match &question.subject {
            Subject::Text(text) => Some(oracle.parse(text).map_err(Skip::from)),
            Subject::Program(program, _) => Some(Ok(program.clone())),
            _ => as_program(&oracle, question).map_err(Skip::from).transpose(),
        };
        Source { oracle, question, points, program, checked: OnceCell::new(), network: OnceCell::new() }
    }

    fn program(&self) -> Result<&Program, Skip> {
        let program = self.program.as_ref().ok_or_else(|| Skip::Rejected("since there is none".to_owned()))?;
        program.as_ref().map_err(Skip::clone)
    }

    fn checked(&self) -> Result<&Checked, Skip> {
        self.checked.get_or_init(|| Ok(self.oracle.check(self.program()?)?)).as_ref().map_err(Skip::clone)
    }

    fn network(&self) -> Result<&Network, Skip> {
        match &self.question.subject {
            Subject::Network(network) => Ok(network),
            _ => self.network.get_or_init(|| Ok(self.checked()?.project()?)).as_ref().map_err(Skip::clone),
        }
    }

    /// The questions of one operation; none if an input of this sort could show no fault in it.
    pub(crate) fn questions(&self, operation: Operation) -> Vec<Result<Question, Skip>> {
        use Operation as O;
        let is_program = matches!(self.question.subject, Subject::Text(_) | Subject::Program(..));
        let has_network = is_program || matches!(self.question.subject, Subject::Network(_));
        let subjects = match (operation, &self.question.subject) {
            (O::Parse, Subject::Text(text) | Subject::Program(_, text)) => vec![Ok(Subject::Text(text.clone()))],
            (O::Type, _) if self.program.is_some() => vec![self.whole_program()],
            (O::Project, Subject::Types(..)) => {
                let choice = as_unannounced_choice(&self.oracle, self.question).map_err(Skip::from).transpose();
                let choice = choice.map(|program| Ok(Question::about(operation, &program?).subject));
                [self.well_typed_program()].into_iter().chain(choice).collect()
            }
            (O::Project, _) if self.program.is_some() => vec![self.well_typed_program()],
            (O::Evaluate | O::Simulate, _) if is_program => vec![self.well_typed_program()],
            (O::Step, _) if is_program => each(self.reducts()),
            (O::NetworkRun, _) if has_network => vec![self.network_to_run()],
            (O::NetworkStep | O::LocalStep, _) if has_network => each(self.states(operation)),
            (O::ProjectType, _) if is_program => each(self.views_of_type()),
            (O::Merge | O::Covers, Subject::LocalTerms(me, a, b)) => {
                [(a, b), (b, a)].map(|(a, b)| Ok(Subject::LocalTerms(*me, a.clone(), b.clone()))).to_vec()
            }
            (O::Merge | O::Covers, Subject::LocalTypes(me, a, b)) => {
                let annotated = |ty: &local::Type| local::Term::new(local::Expr::Inl(ty.clone(), local::Term::bot()));
                vec![Ok(Subject::LocalTerms(*me, annotated(a), annotated(b)))]
            }
            _ => vec![],
        };
        subjects.into_iter().map(|subject| Ok(Question::new(operation, subject?))).collect()
    }

    /// The question about the program whose data arrives after projection, if it is well-typed and has data.
    pub(crate) fn with_inputs(&self, operation: Operation) -> Option<Result<Question, Skip>> {
        match self.checked().and_then(|_| self.program()) {
            Ok(program) => with_inputs(&self.oracle, program).map(|opened| Ok(Question::about(operation, &opened))),
            Err(Skip::Rejected(_)) => None,
            Err(limit) => Some(Err(limit)),
        }
    }

    fn whole_program(&self) -> Result<Subject, Skip> {
        let program = self.program()?;
        Ok(match &self.question.subject {
            Subject::Text(text) | Subject::Program(_, text) => Subject::Program(program.clone(), text.clone()),
            _ => Question::about(Operation::Type, program).subject,
        })
    }

    fn well_typed_program(&self) -> Result<Subject, Skip> {
        self.checked().and_then(|_| self.whole_program())
    }

    /// A choreography shows that it never ends where its network, as it grows, does not.
    fn network_to_run(&self) -> Result<Subject, Skip> {
        let network = self.network()?;
        let halts_soon =
            within(self.oracle, SHORT_RUN).simulate(network, None).is_ok_and(|run| run.ending != Ending::OutOfFuel);
        if !halts_soon && self.checked().is_ok_and(|checked| never_ends(checked, &checked.program().main)) {
            return Err(Skip::Endless);
        }
        Ok(Subject::Network(network.clone()))
    }

    fn views_of_type(&self) -> Result<Vec<Subject>, Skip> {
        let checked = self.checked()?;
        let processes = checked.program().processes.iter().take(self.points);
        Ok(processes.map(|&process| Subject::TypeAt(process, checked.ty().clone())).collect())
    }

    /// The program, and well-typed reducts of it.
    fn reducts(&self) -> Result<Vec<Subject>, Skip> {
        let checked = self.checked()?;
        // The points are chosen from as much of the run as the limits allow.
        let steps: Vec<_> = checked.steps().take(FURTHEST).map_while(Result::ok).collect();
        let later = steps.windows(2).map(|pair| (pair[1].rules.clone(), &pair[0].term));
        let mut subjects = vec![self.whole_program()?];
        for term in most_varied(later, self.points - 1) {
            let reduct = checked.program().with_main(term.tidy());
            if decided(self.oracle.check(&reduct))?.is_some() {
                subjects.push(Question::about(Operation::Step, &reduct).subject);
            }
        }
        Ok(subjects)
    }

    /// Networks, or single processes, along one run.
    fn states(&self, operation: Operation) -> Result<Vec<Subject>, Skip> {
        let mut current = Some(self.network()?.clone());
        let mut states = vec![];
        for turn in 0..FURTHEST {
            let Some(network) = current.take() else { break };
            let mut steps = self.oracle.network_steps(&network)?;
            if operation == Operation::NetworkStep {
                states.push((
                    steps.iter().flat_map(|step| &step.actors).filter_map(|actor| actor.1.last().copied()).collect(),
                    network,
                ));
            } else {
                for process in network.processes {
                    let transitions = self.oracle.transitions(&process)?;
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
        Ok(most_varied(states, points).into_iter().map(Subject::Network).collect())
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
