//! A chart as SVG. Columns are as narrow as their names allow, so that eight fit a page.

use html_escape::encode_safe as escaped;
use textwrap::core::display_width;

use super::chart::{Arrow, Chart, Style};

const ROW: usize = 30;
const LINE: usize = 17;
const TOP: usize = 32;
/// The width of a character, generously, at the chart's font size.
const CHARACTER: usize = 8;
const LEAST_CHARACTERS: usize = 10;
/// The names are repeated after so many messages.
const ROWS_BETWEEN_NAMES: usize = 24;

/// The middle of each column, and its width in characters.
struct Columns(Vec<(usize, usize)>);

fn pixels(characters: usize) -> usize {
    characters * CHARACTER + 28
}

impl Columns {
    /// Few columns share the room that many would need.
    fn of(chart: &Chart) -> Columns {
        let least = (72 / chart.columns.len().max(1)).clamp(LEAST_CHARACTERS, 22);
        let mut left = 0;
        let place = |(name, ..): &(polychor::Name, String, bool)| {
            let characters = display_width(name.as_str()).max(least);
            left += pixels(characters);
            (left - pixels(characters) / 2, characters)
        };
        Columns(chart.columns.iter().map(place).collect())
    }

    fn width(&self) -> usize {
        self.0.last().map_or(0, |&(middle, characters)| middle + pixels(characters) / 2)
    }

    /// Gives its height too.
    fn boxed(&self, column: usize, y: usize, class: &str, text: &str) -> (String, usize) {
        let (middle, characters) = self.0[column];
        let mut spans = String::new();
        let lines = textwrap::wrap(text, characters);
        let width = pixels(characters) - 14;
        for (index, line) in lines.iter().enumerate() {
            let gap = if index + 1 < lines.len() { " " } else { "" };
            spans += &format!("<tspan x=\"{middle}\" y=\"{}\">{}{gap}</tspan>", y + 19 + index * LINE, escaped(line));
        }
        let x = middle - width / 2;
        let height = 11 + lines.len() * LINE;
        let rectangle = format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"6\"/>");
        (format!("<g class=\"{class}\">{rectangle}<text>{spans}</text></g>\n"), height)
    }

    fn arrow(&self, arrow: &Arrow, y: usize, page_width: usize) -> String {
        let from = self.0[arrow.from].0;
        let to = self.0[arrow.to].0;
        let class = ["value", "label", "waiting"][arrow.style as usize];
        let back = if to > from { -9 } else { 9 };
        let head = if arrow.style == Style::Waiting {
            "m-5 -5l10 10m0 -10l-10 10".to_owned()
        } else {
            format!("l{back} -4v8z")
        };
        // The caption starts at the sender, and stays on the page.
        let half = display_width(&arrow.caption) * CHARACTER / 2 + 8;
        let beside = if to > from { from + half } else { from.saturating_sub(half) };
        format!(
            "<g class=\"{class}\"><circle cx=\"{from}\" cy=\"{y}\" r=\"3\"/><path class=\"shaft\" d=\"M{from} {y}H{to}\"/>\
             <path class=\"head\" d=\"M{to} {y}{head}\"/><text class=\"caption\" x=\"{}\" y=\"{}\">{}</text></g>\n",
            beside.min(page_width.saturating_sub(half)).max(half),
            y - 7,
            escaped(&arrow.caption),
        )
    }
}

impl Chart {
    pub fn to_svg(&self) -> String {
        let columns = Columns::of(self);
        let heading = self.heading();
        let width = columns.width().max(pixels(display_width(&heading)));
        let names = |y: usize| {
            self.columns
                .iter()
                .enumerate()
                .map(|(index, column)| columns.boxed(index, y, "name", column.0.as_str()).0)
                .collect::<String>()
        };
        let mut body = names(TOP);
        let mut y = TOP + 2 * ROW;
        for (row, arrow) in self.arrows.iter().enumerate() {
            if row > 0 && row % ROWS_BETWEEN_NAMES == 0 {
                body += &names(y - ROW / 2);
                y += ROW + ROW / 2;
            }
            body += &columns.arrow(arrow, y, width);
            y += ROW;
        }
        let bottom = y - ROW / 2;
        let mut lifelines = String::new();
        let mut tallest = 0;
        for (index, (_, end, is_fault)) in self.columns.iter().enumerate() {
            lifelines += &format!("<path class=\"life\" d=\"M{} {TOP}V{bottom}\"/>\n", columns.0[index].0);
            let (end, height) = columns.boxed(index, bottom, if *is_fault { "fault" } else { "end" }, end);
            body = body + &end;
            tallest = tallest.max(height);
        }
        let heading = escaped(&heading);
        let height = bottom + tallest + 14;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\">\n<title>{heading}</title>\n<style>\n{}</style>\n\
             <rect class=\"page\" width=\"{width}\" height=\"{height}\" rx=\"8\"/>\n<text class=\"heading\" x=\"12\" y=\"20\">{heading}</text>\n{lifelines}{body}</svg>\n",
            include_str!("chart.css"),
        )
    }
}
