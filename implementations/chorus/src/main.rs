//! Answers polychor's `simulate` with ChoRus. docs/peers.md has the fragment and the results.

mod data;
mod interpreter;
mod locations;
mod wire;

use polychor_runner::polychor::Reading;
use polychor_runner::protocol::{
    Channels, Choices, Description, Input, Level, Message, Operation, Output, ProcessTree, ProgramTree, Reply, Request,
    Status, TermTree,
};
use polychor_runner::{Implementation, serve};
use serde::de::DeserializeOwned;

use crate::data::Payload;
use crate::interpreter::Run;
use crate::locations::{NAMES, run_at};
use crate::wire::{Log, Wire};

const FEATURES: [&str; 8] = [
    "pairs",
    "sums",
    "selection",
    "definitions",
    "process-polymorphism",
    "restrictions",
    "self-communication",
    "shadowing",
];

struct Chorus;

fn tree<T: DeserializeOwned>(input: &Input) -> Result<T, String> {
    T::deserialize(input.tree.as_ref().ok_or("the request has no tree")?).map_err(|error| error.to_string())
}

impl Implementation for Chorus {
    fn describe(&mut self, _wanted: Option<Reading>) -> Result<Description, String> {
        let mut description = Description::new("ChoRus", "0.5.0", Reading::REPAIRED, &[Operation::Simulate]);
        description.features = Some(FEATURES.map(str::to_owned).to_vec());
        description.projection = Level::Observational;
        description.choices = Choices::OwnMessages;
        description.types = true;
        description.channels = Channels::Buffered;
        Ok(description)
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        let source = request.program.as_ref().ok_or("the request has no program")?;
        let program: ProgramTree = tree(source)?;
        let inputs: Vec<TermTree> = request.inputs.iter().flatten().map(tree).collect::<Result<_, _>>()?;
        if program.processes.len() > NAMES.len() {
            return Ok(declined("more than 12 processes"));
        }
        simulate(Run { program: &program, inputs: &inputs, fuel: request.fuel.unwrap_or(usize::MAX) })
    }
}

fn declined(reason: &str) -> Reply {
    let mut reply = Reply::new(Status::Unsupported);
    reply.message = Some(reason.to_owned());
    reply
}

/// Runs each location on a thread of its own.
fn simulate(run: Run) -> Result<Reply, String> {
    let names = &run.program.processes;
    let log = Log::default();
    let ends: Vec<_> = std::thread::scope(|scope| {
        let wires = Wire::between(names.len(), &log).into_iter().enumerate();
        let threads: Vec<_> = wires.map(|(number, wire)| scope.spawn(move || run_at(number, wire, run))).collect();
        threads.into_iter().map(|thread| thread.join()).collect()
    });
    let mut messages = vec![];
    let mut payloads = vec![];
    for (from, to, text) in log.lock().map_err(|error| error.to_string())?.iter() {
        let (label, payload) = match serde_json::from_str(text).map_err(|error| error.to_string())? {
            Payload::Data(data) => (None, Some(Output::tree(&data.to_tree()))),
            Payload::Choice(is_left) => (Some(is_left.to_string()), None),
        };
        messages.push(Message { from: names[*from].clone(), to: names[*to].clone(), label });
        payloads.push(payload);
    }
    let mut reply = Reply::new(Status::Ok);
    let mut network = vec![];
    for (name, end) in names.iter().cloned().zip(ends) {
        match end {
            Ok(Ok(program)) => network.push(ProcessTree { name, definitions: vec![], program }),
            Ok(Err(_)) => return Ok(Reply::new(Status::OutOfFuel)),
            Err(_) => reply.status = Status::Stuck,
        }
    }
    reply.messages = Some(messages);
    reply.payloads = Some(payloads);
    reply.network = Some(Output::tree(&network));
    Ok(reply)
}

fn main() -> std::io::Result<()> {
    serve(&mut Chorus, std::io::stdin().lock(), std::io::stdout().lock())
}
