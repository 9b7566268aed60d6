//! A run of a network as a message sequence chart, in SVG and in Mermaid.

use html_escape::encode_safe as escaped;
use polychor::local::Label;
use polychor::network::{Blocked, Network};
use polychor::{Ending, Message, Name, Reading};

/// A longer run shows only its last messages.
const MOST_MESSAGES: usize = 200;
const LONGEST_CAPTION: usize = 24;
const ROW: usize = 34;
const TOP: usize = 92;
/// The width of a character, generously, at the chart's font size.
const CHARACTER: usize = 9;

pub struct Chart {
    title: String,
    /// Each process with its end, and whether that is a fault.
    columns: Vec<(Name, String, bool)>,
    hidden: usize,
    arrows: Vec<Arrow>,
}

struct Arrow {
    from: usize,
    to: usize,
    caption: String,
    style: Style,
}

#[derive(Clone, Copy, PartialEq)]
enum Style {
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

impl Chart {
    pub fn new(
        reading: Reading,
        ending: Ending,
        network: &Network,
        messages: &[Message],
        blocked: &[Blocked],
    ) -> Chart {
        let column = |name: Name| network.processes.iter().position(|process| process.name == name);
        let hidden = messages.len().saturating_sub(MOST_MESSAGES);
        let sent = messages[hidden..].iter().filter_map(|message| {
            let (caption, style) = message
                .label
                .map_or(("value".to_owned(), Style::Value), |label| (shortened(label.to_string()), Style::Label));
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
        let end = |process: &polychor::network::Process| match blocked
            .iter()
            .find(|blocked| blocked.process == process.name)
        {
            Some(blocked) => {
                (process.name, if blocked.waits.is_empty() { "stuck" } else { "deadlock" }.to_owned(), true)
            }
            None if process.program.is_value(reading) => (process.name, shortened(process.program.to_string()), false),
            None => (process.name, "still running".to_owned(), false),
        };
        Chart {
            title: format!("reading {reading}: {ending}"),
            columns: network.processes.iter().map(end).collect(),
            hidden,
            arrows: sent.chain(waiting).collect(),
        }
    }

    fn heading(&self) -> String {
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

    pub fn to_svg(&self) -> String {
        let texts = self
            .columns
            .iter()
            .flat_map(|column| [column.0.as_str(), &column.1])
            .chain(self.arrows.iter().map(|arrow| arrow.caption.as_str()));
        let span = texts.map(|text| text.chars().count() * CHARACTER + 48).max().unwrap_or(0).max(150);
        let (x, bottom) = (|column: usize| span / 2 + column * span, TOP + self.arrows.len() * ROW);
        let (width, height) = ((span * self.columns.len()).max(self.heading().len() * CHARACTER + 24), bottom + 46);
        let boxed = |column: usize, y: usize, class: &str, text: &str| {
            format!(
                "<g class=\"{class}\"><rect x=\"{}\" y=\"{y}\" width=\"{}\" height=\"30\" rx=\"6\"/><text x=\"{}\" y=\"{}\">{}</text></g>\n",
                column * span + 12,
                span - 24,
                x(column),
                y + 20,
                escaped(text)
            )
        };
        let mut body = String::new();
        for (column, (name, end, is_fault)) in self.columns.iter().enumerate() {
            body += &format!("<path class=\"life\" d=\"M{} 62V{bottom}\"/>\n", x(column));
            body += &(boxed(column, 32, "name", name.as_str())
                + &boxed(column, bottom, if *is_fault { "fault" } else { "end" }, end));
        }
        for (row, arrow) in self.arrows.iter().enumerate() {
            let (from, to, y, class) =
                (x(arrow.from), x(arrow.to), TOP + row * ROW, ["value", "label", "waiting"][arrow.style as usize]);
            let back = if to > from { -9 } else { 9 };
            let head = if arrow.style == Style::Waiting {
                "m-5 -5l10 10m0 -10l-10 10".to_owned()
            } else {
                format!("l{back} -4v8z")
            };
            // The caption sits beside the sender, clear of the lines that the arrow crosses.
            let beside = if to > from { from + span / 2 } else { from - span / 2 };
            body += &format!(
                "<g class=\"{class}\"><path class=\"shaft\" d=\"M{from} {y}H{to}\"/><path class=\"head\" d=\"M{to} {y}{head}\"/><text x=\"{beside}\" y=\"{}\">{}</text></g>\n",
                y - 7,
                escaped(&arrow.caption),
            );
        }
        let heading = escaped(&self.heading()).into_owned();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\">\n<title>{heading}</title>\n<style>\n{}</style>\n\
             <rect class=\"page\" width=\"{width}\" height=\"{height}\" rx=\"8\"/>\n<text class=\"heading\" x=\"12\" y=\"20\">{heading}</text>\n{body}</svg>\n",
            include_str!("chart.css"),
        )
    }
}
