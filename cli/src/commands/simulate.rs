//! `simulate`.

use std::collections::{HashMap, VecDeque};

use polychor::network::{Blocked, Network, Search};
use polychor::text::{Pretty, Reader};
use polychor::{Ending, Message, Name, Oracle, local};
use serde_json::{Value, json};

use super::each_file::{Body, Refusal, Verdict, each_file, messages_json, messages_text};
use super::programs::{checked, network_json, out_of_fuel};
use crate::arguments::{Common, Simulate};
use crate::destinations::{given, keep_apart};
use crate::output::{Exit, faint, is_standard_stream, painted, save};
use crate::pictures::chart::Chart;

/// Where one schedule leads.
struct End {
    ending: Ending,
    network: Network,
    messages: Vec<Message>,
    blocked: Vec<Blocked>,
}

/// The ends, worst first; what else there is to say in JSON; and why there is no verdict, if there is none.
type Simulated = (Vec<End>, Value, Option<String>);

pub fn simulate(common: &Common, options: &Simulate) -> Result<Exit, String> {
    let pictures = [(&options.svg, Chart::to_svg as fn(&Chart) -> String), (&options.mermaid, Chart::to_mermaid)];
    let pictures: Vec<_> = pictures.into_iter().filter_map(|(path, draw)| Some((path.as_ref()?, draw))).collect();
    if !pictures.is_empty() && options.files.paths.len() > 1 {
        return Err("--svg and --mermaid draw one program, and several were given".to_owned());
    }
    if pictures.iter().filter(|picture| is_standard_stream(picture.0)).count() + usize::from(common.json) > 1 {
        return Err("only one of --json, --svg and --mermaid can use standard output".to_owned());
    }
    let programs: Vec<_> = options.files.paths.iter().map(|path| ("the program", path.clone())).collect();
    keep_apart(&programs, &given(&[("--svg", &options.svg), ("--mermaid", &options.mermaid)]))?;
    each_file(common, &options.files, |oracle, source| {
        let network = if options.network {
            Reader::new(oracle.limits).network(source)?
        } else {
            checked(oracle, source)?.project()?
        };
        let (ends, mut fields, inconclusive) =
            if options.explore { explored(oracle, &network)? } else { scheduled(oracle, &network, options.seed)? };
        let worst = &ends[0];
        let status =
            if inconclusive.is_some() && worst.ending == Ending::Value { Ending::OutOfFuel } else { worst.ending };
        let mut printed = None;
        let payloads = if pictures.is_empty() { vec![] } else { payloads(oracle, &network, options.seed, worst) };
        for (path, draw) in &pictures {
            let picture =
                draw(&Chart::new(oracle.reading, status, &worst.network, &worst.messages, &payloads, &worst.blocked));
            if is_standard_stream(path) {
                printed = Some(picture)
            } else {
                save(path, &picture).map_err(Refusal::Unwritable)?
            }
        }
        if let Some(picture) = printed {
            return Ok(Verdict { status: status.to_string(), body: Body::Bare(picture) });
        }
        let fields = || {
            for (key, value) in end_json(worst).as_object().into_iter().flatten() {
                fields[key] = value.clone();
            }
            if let Some(message) = &inconclusive {
                fields["message"] = message.as_str().into();
            }
            if options.explore {
                fields["outcomes"] = ends.iter().filter(|end| end.ending != Ending::OutOfFuel).map(end_json).collect();
            }
            fields
        };
        let heading = |index: usize| {
            if ends.len() > 1 { faint(format!("// end {} of {}", index + 1, ends.len())) + "\n" } else { String::new() }
        };
        let text = || {
            ends.iter()
                .enumerate()
                .map(|(index, end)| heading(index) + &end_text(end, common.width.into()))
                .chain(inconclusive.clone())
                .collect()
        };
        Ok(Verdict::new(common, status, fields, text))
    })
}

/// What is sent in each message on the way to an end, from a run that gets there. An exploration does not keep that.
fn payloads(oracle: &Oracle, network: &Network, seed: Option<u64>, end: &End) -> Vec<Option<local::Term>> {
    const SEEDS_TRIED: u64 = 20;
    let watched = |seed| {
        let mut by_sender = HashMap::<Name, VecDeque<(Message, Option<local::Term>)>>::new();
        let run = oracle.simulate_watching(network, seed, |message, sent| {
            by_sender.entry(message.from).or_default().push_back((message, sent.cloned()))
        });
        run.ok().filter(|run| run.network == end.network)?;
        let next = |message: &Message| {
            by_sender.get_mut(&message.from)?.pop_front().filter(|sent| sent.0 == *message).map(|sent| sent.1)
        };
        end.messages.iter().map(next).collect()
    };
    let others = (0..SEEDS_TRIED).map(Some).filter(|_| end.ending != Ending::OutOfFuel);
    [seed].into_iter().chain(others).find_map(watched).unwrap_or_default()
}

fn scheduled(oracle: &Oracle, network: &Network, seed: Option<u64>) -> polychor::Result<Simulated> {
    let run = oracle.simulate(network, seed)?;
    let fields = json!({ "steps": run.steps });
    let inconclusive = out_of_fuel(run.ending, run.steps);
    Ok((
        vec![End { ending: run.ending, network: run.network, messages: run.messages, blocked: run.blocked }],
        fields,
        inconclusive,
    ))
}

fn explored(oracle: &Oracle, network: &Network) -> polychor::Result<Simulated> {
    let all = oracle.explore(network, Search::Reduced)?;
    let inconclusive = match (all.complete, all.loops) {
        (false, _) => Some(format!(
            "inconclusive: the search has not ended within the limit of {} states; raise it with --max-states",
            oracle.limits.states
        )),
        (_, true) => Some("some schedule comes back to an earlier state, and has no end".to_owned()),
        _ => None,
    };
    let mut ends: Vec<End> = all
        .outcomes
        .into_iter()
        .map(|end| End { ending: end.ending, network: end.network, messages: end.messages, blocked: end.blocked })
        .collect();
    ends.sort_by_key(|end| end.ending == Ending::Value);
    if ends.is_empty() {
        ends.push(End { ending: Ending::OutOfFuel, network: network.clone(), messages: vec![], blocked: vec![] });
    }
    Ok((ends, json!({ "states": all.states }), inconclusive))
}

fn end_json(end: &End) -> Value {
    let waits = |blocked: &Blocked| blocked.waits.iter().map(ToString::to_string).collect::<Vec<_>>();
    let blocked: Vec<Value> = end.blocked.iter().map(|blocked| json!({ "process": blocked.process.as_str(), "waits": waits(blocked), "message": blocked.to_string() })).collect();
    json!({ "ending": end.ending.to_string(), "network": network_json(&end.network), "messages": messages_json(&end.messages), "blocked": blocked })
}

fn end_text(end: &End, width: usize) -> String {
    let network = if end.ending == Ending::OutOfFuel {
        String::new()
    } else {
        end.network.without_definitions().pretty(width) + "\n"
    };
    messages_text(&end.messages)
        + &network
        + &end.blocked.iter().map(|blocked| painted(format!("// {blocked}"), false) + "\n").collect::<String>()
}
