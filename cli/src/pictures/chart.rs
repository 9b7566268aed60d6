//! A run of a network as a message sequence chart; and that chart in Mermaid.

use polychor::local::{Expr, Label, Term};
use polychor::network::{Blocked, Network};
use polychor::{Ending, Message, Name, Reading};

/// A longer run shows only its last messages.
const MOST_MESSAGES: usize = 200;
const LONGEST_CAPTION: usize = 28;
/// A value with more nodes is not even printed.
const LARGEST_SHOWN: usize = 2_000;

pub struct Chart {
    title: String,
    /// Each process with its end, and whether that is a fault.
    pub(super) columns: Vec<(Name, String, bool)>,
    hidden: usize,
    pub(super) arrows: Vec<Arrow>,
}

pub(super) struct Arrow {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) caption: String,
    pub(super) style: Style,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Value,
    Label,
    /// From a process to the one that it waits for.
    Waiting,
}

fn shortened(text: String) -> String {
    if text.chars().count() > LONGEST_CAPTION {
        text.chars().take(LONGEST_CAPTION - 1).chain(['…']).collect()
    } else {
        text
    }
}

/// A value in brief. Where its code is long, that is left out.
fn value_caption(value: &Term) -> String {
    match value.form() {
        _ if value.weight() <= LARGEST_SHOWN => shortened(value.to_string()),
        Expr::Fun(..) | Expr::TypeFun(..) => "a function".to_owned(),
        _ => "a large value".to_owned(),
    }
}

impl Chart {
    /// `payloads` has what the sender gives up in each message, as far as that is known.
    pub fn new(
        reading: Reading,
        ending: Ending,
        network: &Network,
        messages: &[Message],
        payloads: &[Option<Term>],
        blocked: &[Blocked],
    ) -> Chart {
        let column = |name: Name| network.processes.iter().position(|process| process.name == name);
        let hidden = messages.len().saturating_sub(MOST_MESSAGES);
        let sent = messages.iter().enumerate().skip(hidden).filter_map(|(index, message)| {
            let (caption, style) = match (message.label, payloads.get(index)) {
                (Some(label), _) => (shortened(label.to_string()), Style::Label),
                (_, Some(Some(value))) => (value_caption(value), Style::Value),
                _ => ("a value".to_owned(), Style::Value),
            };
            Some(Arrow { from: column(message.from)?, to: column(message.to)?, caption, style })
        });
        let waiting = blocked.iter().filter_map(|blocked| {
            let label = blocked.waits.first()?;
            let caption = match label {
                Label::Send(..) => "waits to send".to_owned(),
                Label::Choose(_, label) => shortened(format!("waits to tell {label}")),
                Label::Offer(..) => "waits for a label".to_owned(),
                _ => "waits to receive".to_owned(),
            };
            Some(Arrow {
                from: column(blocked.process)?,
                to: column(label.partner()?)?,
                caption,
                style: Style::Waiting,
            })
            .filter(|arrow| arrow.from != arrow.to)
        });
        let end =
            |process: &polychor::network::Process| match blocked.iter().find(|blocked| blocked.process == process.name)
            {
                Some(blocked) => {
                    (process.name, if blocked.waits.is_empty() { "stuck" } else { "deadlock" }.to_owned(), true)
                }
                None if process.program.is_value(reading) => (process.name, value_caption(&process.program), false),
                None => (process.name, "still running".to_owned(), false),
            };
        Chart {
            title: format!("reading {reading}: {ending}"),
            columns: network.processes.iter().map(end).collect(),
            hidden,
            arrows: sent.chain(waiting).collect(),
        }
    }

    pub(super) fn heading(&self) -> String {
        if self.hidden > 0 {
            format!("{}, after {} earlier messages", self.title, self.hidden)
        } else {
            self.title.clone()
        }
    }

    pub fn to_mermaid(&self) -> String {
        // Mermaid reads `;`, `#` and markup inside text, so everything but plain characters is written as a code.
        let text = |text: &str| {
            text.chars()
                .map(|c| {
                    if c.is_alphanumeric() || " ,.()@".contains(c) { c.to_string() } else { format!("#{};", c as u32) }
                })
                .collect::<String>()
        };
        let mut lines = vec!["sequenceDiagram".to_owned(), format!("    %% {}", self.heading())];
        lines.extend(
            self.columns
                .iter()
                .enumerate()
                .map(|(index, column)| format!("    participant p{index} as {}", text(column.0.as_str()))),
        );
        lines.extend(self.arrows.iter().map(|arrow| {
            let line = ["->>", "-->>", "--x"][arrow.style as usize];
            format!("    p{}{line}p{}: {}", arrow.from, arrow.to, text(&arrow.caption))
        }));
        for (index, (_, end, is_fault)) in self.columns.iter().enumerate() {
            let note = format!("Note over p{index}: {}", text(end));
            lines.push(if *is_fault {
                format!("    rect rgb(255, 220, 220)\n    {note}\n    end")
            } else {
                format!("    {note}")
            });
        }
        lines.join("\n") + "\n"
    }
}
