//! `check`, `run`, `project` and `theorems`.

use polychor::network::Network;
use polychor::text::Pretty;
use polychor::theorems::{Cause, Theorem, Verdict as Tested};
use polychor::{Checked, Ending, Name, Oracle, Stage};
use serde_json::{Map, Value, json};

use super::each_file::{Body, Refusal, Verdict, each_file, messages_json, messages_text};
use crate::arguments::{Common, Files};
use crate::output::{Exit, faint, painted};
use crate::pictures::derivation::Tree;

pub fn checked(oracle: &Oracle, source: &str) -> polychor::Result<Checked> {
    oracle.check(&oracle.parse(source)?)
}

pub fn check(common: &Common, files: &Files, derivation: bool, latex: bool) -> Result<Exit, String> {
    each_file(common, files, |oracle, source| {
        let explains = derivation || latex;
        let checked = checked(&if explains { oracle.explaining() } else { *oracle }, source)?;
        let trees = if explains {
            Tree::all(&checked.proofs(), common.max_output_size()).ok_or(Refusal::TooLong)?
        } else {
            vec![]
        };
        let document = latex.then(|| Tree::latex_document(&trees, oracle.reading));
        if let Some(document) = document.clone().filter(|_| !common.json) {
            return Ok(Verdict { status: "ok".to_owned(), body: Body::Bare(document) });
        }
        let fields = || {
            let mut fields = json!({ "type": checked.ty().to_string() });
            if let Some((main, definitions)) = trees.split_last() {
                fields["derivation"] = main.to_json();
                for tree in definitions {
                    fields["definitions"] = tree.to_json();
                }
                if let Some(document) = document {
                    fields["latex"] = document.into();
                }
            }
            fields
        };
        Ok(Verdict::new(common, "ok", fields, || {
            trees.iter().map(Tree::to_text).collect::<String>() + &checked.ty().pretty(common.width.into())
        }))
    })
}

pub fn run(common: &Common, files: &Files, traces: bool) -> Result<Exit, String> {
    each_file(common, files, |oracle, source| {
        let mut oracle = *oracle;
        oracle.limits.steps = if traces { common.budget().steps } else { oracle.limits.steps };
        let checked = checked(&oracle, source)?;
        let run = checked.run()?;
        let mut trace = vec![];
        let mut bytes = 0;
        for step in checked.steps().take(if traces { run.steps } else { 0 }) {
            let step = step?;
            let rules: Vec<&str> = step.rules.iter().map(|rule| rule.name()).collect();
            let term = step.term.tidy();
            let text = if common.json { term.to_string() } else { term.pretty(common.width.into()) };
            bytes += text.len();
            trace.push((bytes <= common.max_output_size()).then_some((rules, text)).ok_or(Refusal::TooLong)?);
        }
        let term = run.term.tidy();
        let fuel = out_of_fuel(run.ending, run.steps);
        let fields = || {
            let mut fields = json!({ "value": (run.ending == Ending::Value).then(|| term.to_string()), "steps": run.steps, "messages": messages_json(&run.messages) });
            if run.ending == Ending::Stuck {
                fields["term"] = term.to_string().into();
            }
            if let Some(message) = &fuel {
                fields["message"] = message.as_str().into();
            }
            if traces {
                fields["trace"] = trace
                    .iter()
                    .map(|(rules, term)| json!({ "rule": rules.last(), "rules": rules, "term": term }))
                    .collect();
            }
            fields
        };
        let text = || {
            let steps: String = trace
                .iter()
                .map(|(rules, term)| format!("{}\n{term}\n", faint(format!("// -> {}", rules.join(", ")))))
                .collect();
            let end = fuel.clone().unwrap_or_else(|| {
                format!("{}\n{}", faint(format!("// after {} steps", run.steps)), term.pretty(common.width.into()))
            });
            steps + &messages_text(&run.messages) + &end
        };
        Ok(Verdict::new(common, run.ending, fields, text))
    })
}

pub fn out_of_fuel(ending: Ending, steps: usize) -> Option<String> {
    (ending == Ending::OutOfFuel).then(|| {
        format!("inconclusive: the run has not ended within the limit of {steps} steps; raise it with --max-steps")
    })
}

pub fn network_json(network: &Network) -> Value {
    network
        .processes
        .iter()
        .map(|process| (process.name.to_string(), Value::from(process.program.to_string())))
        .collect()
}

pub fn project(common: &Common, files: &Files, process: Option<&str>) -> Result<Exit, String> {
    each_file(common, files, |oracle, source| {
        let checked = checked(oracle, source)?;
        let network = match process {
            Some(name) => Network { processes: vec![checked.project_at(Name::new(name))?] },
            None => checked.project()?,
        };
        let definitions = |process: &polychor::network::Process| {
            process
                .definitions
                .iter()
                .map(|(f, body)| (f.to_string(), Value::from(body.to_string())))
                .collect::<Value>()
        };
        let fields = || json!({ "network": network_json(&network), "definitions": network.processes.iter().map(|process| (process.name.to_string(), definitions(process))).collect::<Value>() });
        Ok(Verdict::new(common, "ok", fields, || network.pretty(common.width.into())))
    })
}

/// The codes that explain a violation: none if it is new, and `preprint` if the journal version mends it.
pub fn errata(cause: &Cause) -> serde_json::Value {
    match cause {
        Cause::Repairs(repairs) => repairs.iter().map(|repair| repair.name()).collect(),
        Cause::Preprint => json!(["preprint"]),
        _ => json!([]),
    }
}

pub fn in_words(cause: &Cause) -> String {
    match cause {
        Cause::Repairs(repairs) if repairs.len() == 1 => format!("explained by {cause}: {}", repairs[0].title()),
        Cause::Unknown => "NEW: no erratum explains this".to_owned(),
        _ => format!("explained by {cause}"),
    }
}

pub fn theorems(common: &Common, files: &Files) -> Result<Exit, String> {
    each_file(common, files, |oracle, source| {
        let program = oracle.parse(source)?;
        let report = oracle.theorems(&program, common.budget())?;
        let cause = |theorem| oracle.cause(&program, theorem, common.budget());
        let status = match Theorem::ALL.iter().map(|&theorem| report.verdict(theorem)).max() {
            Some(Tested::Violated) => "violated",
            Some(Tested::Inconclusive) => "out-of-fuel",
            _ => "ok",
        };
        let doubts = Theorem::ALL.iter().filter_map(|&theorem| Some((theorem.name(), report.doubt(theorem)?)));
        // A limit leaves open whether there is a projection.
        let unprojectable = report.unprojectable.as_ref().filter(|error| error.stage() != Stage::Limit);
        let mut notes = vec![
            unprojectable.map(|error| format!("the program has no projection: {error}")),
            report.loops.then(|| "the choreography comes back to an earlier term, and has no end".to_owned()),
        ];
        for note in doubts.clone().map(|(_, why)| Some(format!("inconclusive: {why}"))) {
            notes.extend((!notes.contains(&note)).then_some(note));
        }
        let fields = || {
            let verdicts: Map<_, _> = Theorem::ALL
                .iter()
                .map(|&theorem| (theorem.to_string(), report.verdict(theorem).to_string().into()))
                .collect();
            let violations: Map<_, _> =
                report.violations().iter().map(|(theorem, how)| (theorem.to_string(), how.as_str().into())).collect();
            let causes: Map<_, _> = report
                .violations()
                .iter()
                .map(|&(theorem, _)| (theorem.to_string(), errata(&cause(theorem))))
                .collect();
            json!({ "theorems": verdicts, "counterexamples": violations, "errata": causes, "limits": doubts.clone().collect::<Value>(), "notes": notes.iter().flatten().collect::<Vec<_>>() })
        };
        let line = |&theorem: &Theorem| match (
            report.verdict(theorem),
            report.violations().iter().find(|violation| violation.0 == theorem),
        ) {
            (verdict, Some((_, how))) => {
                format!("{theorem:22} {}\n    {how}\n    {}\n", painted(verdict, false), in_words(&cause(theorem)))
            }
            (Tested::Holds, _) => format!("{theorem:22} {}\n", painted(Tested::Holds, true)),
            (verdict, _) => format!("{theorem:22} {verdict}\n"),
        };
        Ok(Verdict::new(common, status, fields, || {
            Theorem::ALL.iter().map(line).chain(notes.iter().flatten().map(|note| format!("note: {note}\n"))).collect()
        }))
    })
}
