//! A request as syntax: built from a case or read off the wire, and put on the wire again.

pub(crate) mod derivation;
mod elaborate;
mod plain;
pub(crate) mod related;
mod replies;
mod sort;
pub(crate) mod stand_ins;
pub(crate) mod tree;
mod typed;

use polychor::network::Network;
use polychor::syntax::{Kind, Program, Term, Type};
use polychor::text::{Pretty, Reader};
use polychor::{Name, NameSet, Oracle, local};
use polychor_generators::Features;
use polychor_spec_tests::{Case, Operation};
pub(crate) use sort::Sort;
pub use typed::{TreeError, try_program_tree};

use crate::error::InputError;
use crate::protocol::{Input, Output, Request};
use crate::skip::Skip;

/// The columns that the text of a question is laid out in.
pub(crate) const WIDTH: usize = 100;

/// An oracle that gives no verdict where a type or a projection has more nodes than this. A small input can blow up,
/// and is then no fair question.
pub(crate) fn with_node_limit(mut oracle: Oracle, nodes: usize) -> Oracle {
    oracle.limits.type_size = nodes;
    oracle.limits.term_size = 10 * nodes;
    oracle.limits.projection_size = nodes;
    oracle
}

/// A request, as syntax.
#[derive(Clone)]
pub struct Question {
    /// What is asked.
    pub operation: Operation,
    /// What it is asked about.
    pub subject: Subject,
    /// For `simulate` at the observational level: the data that the program is applied to after projection.
    pub(crate) inputs: Option<Vec<Term>>,
    /// Γ, where a request about types or kinds gives it.
    pub(crate) declared: Option<Vec<Name>>,
}

/// The input of a question.
#[derive(Clone)]
pub enum Subject {
    /// A text that is yet to be parsed.
    Text(String),
    /// With the text that it was written as.
    Program(Program, String),
    /// A network, which for `local-step` has one process.
    Network(Network),
    /// τ :: K
    Kinding(Type, Kind),
    /// K₁ <: K₂
    Kinds(Kind, Kind),
    /// τ₁ ≡ τ₂
    Types(Type, Type),
    /// A type to project to a process.
    TypeAt(Name, Type),
    /// t₁ ≡P t₂
    LocalTypes(Name, local::Type, local::Type),
    /// Two local programs of one process.
    LocalTerms(Name, local::Term, local::Term),
}

fn read<S: Sort>(field: &'static str, input: &Option<Input>, prefer_tree: bool) -> Result<S, InputError> {
    let input = input.as_ref().ok_or(InputError::Missing(field))?;
    let syntax = input.tree.as_ref().filter(|_| prefer_tree).cloned().unwrap_or_else(|| input.text.clone().into());
    S::read(&Reader::default(), &Output(syntax)).map_err(|fault| InputError::Malformed { field, fault })
}

impl Question {
    /// A question without inputs, whose Γ has the processes that it mentions.
    pub fn new(operation: Operation, subject: Subject) -> Question {
        Question { operation, subject, inputs: None, declared: None }
    }

    /// A question about a program, or for `parse` about its text.
    pub fn about(operation: Operation, program: &Program) -> Question {
        let text = program.pretty(WIDTH);
        let subject =
            if operation == Operation::Parse { Subject::Text(text) } else { Subject::Program(program.clone(), text) };
        Question::new(operation, subject)
    }

    /// Reads the input of a case.
    pub fn of_case(case: &Case) -> Result<Question, InputError> {
        let input = |text: &Option<String>| text.clone().map(|text| Input { text, tree: None });
        let program = input(&case.program);
        let network = input(&case.network);
        let ty = input(&case.ty);
        let kind = input(&case.kind);
        let left = input(&case.left);
        let right = input(&case.right);
        let process = case.process.clone();
        Question::of_request(
            &Request {
                operation: case.operation,
                program,
                network,
                process,
                ty,
                kind,
                left,
                right,
                ..Request::default()
            },
            false,
        )
    }

    pub(crate) fn of_request(request: &Request, trees: bool) -> Result<Question, InputError> {
        use Operation as O;
        let text = || request.program.as_ref().map(|input| input.text.clone()).ok_or(InputError::Missing("program"));
        let process = || request.process.as_deref().map(Name::new).ok_or(InputError::Missing("process"));
        let left = &request.left;
        let right = &request.right;
        let subject = match request.operation {
            O::Parse => Subject::Text(text()?),
            O::Kind => Subject::Kinding(read("type", &request.ty, trees)?, read("kind", &request.kind, trees)?),
            O::Subkind => Subject::Kinds(read("left", left, trees)?, read("right", right, trees)?),
            O::Equivalent => Subject::Types(read("left", left, trees)?, read("right", right, trees)?),
            O::ProjectType => Subject::TypeAt(process()?, read("type", &request.ty, trees)?),
            O::LocalEquivalent => {
                Subject::LocalTypes(process()?, read("left", left, trees)?, read("right", right, trees)?)
            }
            O::Merge | O::Covers => {
                Subject::LocalTerms(process()?, read("left", left, trees)?, read("right", right, trees)?)
            }
            O::LocalStep | O::NetworkStep | O::NetworkRun => {
                Subject::Network(read("network", &request.network, trees)?)
            }
            _ => Subject::Program(read("program", &request.program, trees)?, text()?),
        };
        match &subject {
            Subject::Network(network) if request.operation == O::LocalStep && network.processes.len() != 1 => {
                Err(InputError::NotOneProcess)
            }
            _ => {
                let each = |input: &Input| read("inputs", &Some(input.clone()), trees);
                let inputs = request.inputs.as_ref().map(|inputs| inputs.iter().map(each).collect()).transpose()?;
                let declared =
                    request.processes.as_ref().map(|names| names.iter().map(|name| Name::new(name)).collect());
                Ok(Question { operation: request.operation, subject, inputs, declared })
            }
        }
    }

    /// Whether the protocol lets the runner ask this in the oracle's reading.
    pub(crate) fn is_fair(&self, oracle: &Oracle) -> bool {
        let is_kinded = |ty: &Type| oracle.context(&self.processes()).kind_of(ty).is_ok();
        match &self.subject {
            Subject::Program(program, _) => self.operation == Operation::Type || oracle.check(program).is_ok(),
            Subject::Types(a, b) => is_kinded(a) && is_kinded(b),
            Subject::TypeAt(_, ty) => is_kinded(ty),
            Subject::Network(network) => self.operation != Operation::LocalStep || network.processes.len() == 1,
            _ => true,
        }
    }

    /// The question as a case that lacks everything but its input.
    pub fn to_case(&self) -> Case {
        let mut case = Case::default();
        let text = |syntax: &dyn Pretty| Some(syntax.pretty(110));
        case.operation = self.operation;
        match &self.subject {
            Subject::Text(source) | Subject::Program(_, source) => case.program = Some(source.clone()),
            Subject::Network(network) => case.network = text(network),
            Subject::Kinding(ty, kind) => {
                case.ty = text(ty);
                case.kind = text(kind);
            }
            Subject::Kinds(a, b) => {
                case.left = text(a);
                case.right = text(b);
            }
            Subject::Types(a, b) => {
                case.left = text(a);
                case.right = text(b);
            }
            Subject::TypeAt(me, ty) => {
                case.process = Some(me.to_string());
                case.ty = text(ty);
            }
            Subject::LocalTypes(me, a, b) => {
                case.process = Some(me.to_string());
                case.left = text(a);
                case.right = text(b);
            }
            Subject::LocalTerms(me, a, b) => {
                case.process = Some(me.to_string());
                case.left = text(a);
                case.right = text(b);
            }
        }
        case
    }

    /// The program that the question is about, applied to its inputs.
    pub fn applied_program(&self) -> Option<Program> {
        let Subject::Program(program, _) = &self.subject else { return None };
        Some(program.with_main(self.inputs.iter().flatten().cloned().fold(program.main.clone(), Term::app)))
    }

    /// The process names in Γ for a question about types or kinds: those that it mentions, unless they were given.
    pub(crate) fn processes(&self) -> Vec<Name> {
        match &self.subject {
            Subject::Program(program, _) => return program.processes.clone(),
            _ if let Some(declared) = &self.declared => return declared.clone(),
            Subject::Kinding(ty, kind) => ty.free().processes.union(&kind.free().processes),
            Subject::Kinds(a, b) => a.free().processes.union(&b.free().processes),
            Subject::Types(a, b) => a.free().processes.union(&b.free().processes),
            Subject::TypeAt(process, ty) => ty.free().processes.with(*process),
            _ => NameSet::default(),
        }
        .sorted()
    }

    /// Reads the syntax in an answer to this question, which may use its function names.
    pub(crate) fn reader(&self) -> Reader {
        match &self.subject {
            Subject::Program(program, _) => {
                Reader::default().with_functions(program.definitions.iter().map(|definition| definition.name))
            }
            Subject::Network(network) => Reader::default()
                .with_functions(network.processes.iter().flat_map(|process| process.definitions.keys().copied())),
            _ => Reader::default(),
        }
    }

    pub(crate) fn features(&self) -> Features {
        match &self.subject {
            Subject::Text(text) => {
                Reader::default().program(text).map(|program| Features::of_program(&program)).unwrap_or_default()
            }
            Subject::Program(..) => {
                self.applied_program().iter().flat_map(|program| Features::of_program(program).iter()).collect()
            }
            Subject::Kinding(ty, kind) => Features::of_type(ty).union(Features::of_kind(kind)),
            Subject::Kinds(a, b) => Features::of_kind(a).union(Features::of_kind(b)),
            Subject::Types(a, b) => Features::of_type(a).union(Features::of_type(b)),
            Subject::TypeAt(_, ty) => Features::of_type(ty),
            _ => Features::default(),
        }
    }

    pub(crate) fn is_a_run(&self) -> bool {
        matches!(self.operation, Operation::Evaluate | Operation::NetworkRun | Operation::Simulate)
    }

    /// It may be too large to send.
    pub(crate) fn to_request(&self, oracle: &Oracle, with_types: bool, fuel: usize) -> Result<Request, Skip> {
        let fuel = self.is_a_run().then_some(fuel);
        let mut request = Request { operation: self.operation, fuel, ..Request::default() };
        let at = |process: &Name| Some(process.to_string());
        match &self.subject {
            Subject::Text(text) => request.program = Some(Input { text: text.clone(), tree: None }),
            Subject::Program(program, text) => {
                request.program =
                    Some(Input { text: text.clone(), tree: Some(try_program_tree(oracle, program, with_types)?) });
                let input = |term: &Term| {
                    let alone = Program { definitions: vec![], ..program.with_main(term.clone()) };
                    Ok(Input {
                        text: term.to_string(),
                        tree: Some(try_program_tree(oracle, &alone, with_types)?["main"].take()),
                    })
                };
                request.inputs = self
                    .inputs
                    .as_ref()
                    .map(|inputs| inputs.iter().map(input).collect::<Result<_, Skip>>())
                    .transpose()?;
            }
            Subject::Network(network) => request.network = network.to_input(),
            Subject::Kinding(ty, kind) => {
                request.ty = ty.to_input();
                request.kind = kind.to_input();
            }
            Subject::Kinds(a, b) => {
                request.left = a.to_input();
                request.right = b.to_input();
            }
            Subject::Types(a, b) => {
                request.left = a.to_input();
                request.right = b.to_input();
            }
            Subject::TypeAt(process, ty) => {
                request.process = at(process);
                request.ty = ty.to_input();
            }
            Subject::LocalTypes(process, a, b) => {
                request.process = at(process);
                request.left = a.to_input();
                request.right = b.to_input();
            }
            Subject::LocalTerms(process, a, b) => {
                request.process = at(process);
                request.left = a.to_input();
                request.right = b.to_input();
            }
        }
        if matches!(self.subject, Subject::Kinding(..) | Subject::Kinds(..) | Subject::Types(..) | Subject::TypeAt(..))
        {
            request.processes = Some(self.processes().iter().map(Name::to_string).collect());
        }
        request.excess().map_or(Ok(request), |excess| Err(Skip::Limit(excess)))
    }

    /// Whether a number of greater magnitude is written in it or in its inputs, as a literal or as a label.
    pub(crate) fn has_integer_above(&self, most: u64) -> bool {
        // Printing leaves out the comments.
        let program = match &self.subject {
            Subject::Text(text) => Reader::default().program(text).ok(),
            _ => self.applied_program(),
        };
        let text = program.map_or_else(|| self.display(), |program| program.to_string());
        let words = text.split(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | '\''));
        let mut numbers = words.filter(|word| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit()));
        numbers.any(|digits| digits.parse::<u64>().ok().is_none_or(|number| number > most))
    }

    /// The input, for a person to read.
    pub fn display(&self) -> String {
        match &self.subject {
            Subject::Text(text) | Subject::Program(_, text) => text.trim_end().to_owned(),
            Subject::Network(network) => network.pretty(WIDTH),
            Subject::Kinding(ty, kind) => format!("{ty} :: {kind}"),
            Subject::Kinds(a, b) => format!("{a} <: {b}"),
            Subject::Types(a, b) => format!("{a}\n{b}"),
            Subject::TypeAt(process, ty) => format!("at {process}: {ty}"),
            Subject::LocalTypes(process, a, b) => format!("at {process}:\n{a}\n{b}"),
            Subject::LocalTerms(process, a, b) => format!("at {process}:\n{a}\n{b}"),
        }
    }
}
