//! A transport that records what passes. A send does not wait, and a message is logged when it is received.

use std::collections::HashMap;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};

use chorus_lib::core::{ChoreographyLocation, Portable, Transport};

use crate::locations::{Everyone, NAMES};

/// The sender's number, the receiver's, and the payload as JSON.
pub type Log = Arc<Mutex<Vec<(usize, usize, String)>>>;

/// One location's channels. If a partner has ended, an operation panics and does not wait for ever.
pub struct Wire {
    count: usize,
    to: HashMap<usize, Sender<String>>,
    from: HashMap<usize, Receiver<String>>,
    log: Log,
}

impl Wire {
    pub fn between(count: usize, log: &Log) -> Vec<Wire> {
        let unconnected = |_| Wire { count, to: HashMap::new(), from: HashMap::new(), log: log.clone() };
        let mut wires: Vec<Wire> = (0..count).map(unconnected).collect();
        for (from, to) in
            (0..count).flat_map(|from| (0..count).map(move |to| (from, to))).filter(|(from, to)| from != to)
        {
            let (sender, receiver) = channel();
            wires[from].to.insert(to, sender);
            wires[to].from.insert(from, receiver);
        }
        wires
    }
}

fn number(location: &str) -> usize {
    NAMES.iter().position(|name| *name == location).expect("ChoRus names a location of ours")
}

impl<Me: ChoreographyLocation> Transport<Everyone, Me> for Wire {
    fn locations(&self) -> Vec<&'static str> {
        NAMES[..self.count].to_vec()
    }

    fn send<V: Portable>(&self, _from: &str, to: &str, data: &V) {
        let text = serde_json::to_string(data).expect("a payload is plain data");
        self.to[&number(to)].send(text).expect("the receiver has ended");
    }

    fn receive<V: Portable>(&self, from: &str, at: &str) -> V {
        let text = self.from[&number(from)].recv().expect("the sender has ended");
        let data = serde_json::from_str(&text).expect("a payload is plain data");
        self.log.lock().expect("nobody panics over the log").push((number(from), number(at), text));
        data
    }
}
