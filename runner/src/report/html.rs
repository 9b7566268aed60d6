//! The report as one HTML page that needs no other file and runs no script.

use html_escape::encode_safe as escaped;

use super::groups::{Group, groups};
use super::{CaseResult, Counts, Failure, Outcome, Report, first_line, printable, shortened};

const STYLE: &str = include_str!("page.css");
/// So many groups are shown, each with so many cases in full and so many more by their ids.
const MOST_GROUPS: usize = 40;
const MOST_IN_FULL: usize = 10;
const MOST_IDS: usize = 1_000;
const LONGEST_BLOCK: usize = 4_000;

impl Report {
    /// One page that needs no other file.
    pub fn to_html(&self) -> String {
        let (class, verdict) = if self.is_success() { ("pass", "Passed") } else { ("fail", "Failed") };
        let title = escaped(&self.title()).into_owned();
        let summary = self.summary();
        let provenance = escaped(&self.provenance()).into_owned();
        let objection = self
            .objection()
            .map(|objection| format!("<p class=\"fail\">{}</p>", escaped(&objection)))
            .unwrap_or_default();
        let caveats: String =
            self.caveats().iter().map(|caveat| format!("<p class=\"part\">Note: {}.</p>\n", escaped(caveat))).collect();
        let leads: String =
            self.leads().iter().map(|lead| format!("<p class=\"lead\">Hint: {}.</p>\n", escaped(lead))).collect();
        let groups = groups(self.cases.iter());
        let failures: String =
            groups.iter().take(MOST_GROUPS).enumerate().map(|(index, group)| self.group_html(index, group)).collect();
        let unshown = more(groups.iter().skip(MOST_GROUPS).map(|group| group.cases.len()).sum());
        let known = self.cases.iter().filter_map(|case| {
            if let Outcome::KnownFailure(failure) = &case.outcome { Some((case, failure.clone())) } else { None }
        });
        let skipped: String = self
            .skip_reasons()
            .iter()
            .map(|(reason, count)| format!("<p>{count}: {}</p>\n", escaped(reason)))
            .collect();
        let section =
            |heading: &str, body: String| if body.is_empty() { body } else { format!("<h2>{heading}</h2>\n{body}") };
        let sections = [
            section("By operation", self.operations_html()),
            section("By rule", suspects_html(&groups) + &self.rules_html()),
            section("Failures", failures + &unshown),
            section("Known failures", self.cases_html(&known.collect::<Vec<_>>(), false)),
            section("Skipped", skipped),
        ]
        .concat();
        format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
             <title>{verdict}: {title}</title>\n<style>\n{STYLE}</style>\n\
             <header class=\"{class}\"><h1 id=\"verdict\">{verdict}</h1><p>PolyChorλ conformance of {title}</p><p id=\"summary\">{summary}</p><p><small>Tested by {provenance}</small></p></header>\n\
             <main>\n{objection}{leads}{caveats}{sections}</main>\n</html>\n"
        )
    }

    fn operations_html(&self) -> String {
        let row = |(operation, counts): (String, Counts)| {
            let Counts { passed, failed, skipped, known_failures, .. } = counts;
            format!(
                "<tr class=\"{}\"><th>{operation}<td>{passed}<td>{failed}<td>{skipped}<td>{known_failures}</tr>\n",
                class_of(&counts)
            )
        };
        let rows = self.counts_by_operation().into_iter().map(row).collect();
        table("operations", "<th>Operation<th>Passed<th>Failed<th>Skipped<th>Known to fail", rows)
    }

    fn group_html(&self, index: usize, group: &Group) -> String {
        format!("<h3 id=\"group-{index}\">{}</h3>\n{}", escaped(&group.heading()), self.cases_html(&group.cases, true))
    }

    fn cases_html(&self, cases: &[(&CaseResult, Failure)], opens_first: bool) -> String {
        let (in_full, rest) = cases.split_at(cases.len().min(MOST_IN_FULL));
        let mut each = in_full.iter().enumerate().map(|(index, (case, failure))| {
            self.failure_html(case, failure, if opens_first && index == 0 { "open" } else { "" })
        });
        let first = each.next().unwrap_or_default();
        if cases.len() <= 1 {
            return first;
        }
        let ids: Vec<&str> = rest.iter().take(MOST_IDS).map(|(case, _)| case.id.as_str()).collect();
        let ids = if ids.is_empty() {
            String::new()
        } else {
            format!("<pre class=\"ids\">{}</pre>", escaped(&ids.join("\n")))
        };
        let others = each.collect::<String>();
        let unlisted = more(rest.len().saturating_sub(MOST_IDS));
        format!(
            "{first}<details class=\"others\"><summary>{} more</summary>\n{others}{ids}{unlisted}</details>\n",
            cases.len() - 1
        )
    }

    fn failure_html(&self, case: &CaseResult, failure: &Failure, open: &str) -> String {
        let shrunk = case.shrunk.as_deref().map(|shrunk| {
            format!(
                "<p class=\"key\">Shrunk, it fails in the same way:</p>{}{}",
                block("cause", &shrunk.cause),
                input_and_diff(shrunk)
            )
        });
        format!(
            "<details {open}><summary><code>{}</code> <small>{}</small></summary>{}<p class=\"about\">{}</p>{}{}{}</details>\n",
            escaped(&case.id),
            case.operation,
            block("cause", &failure.cause),
            escaped(&printable(&case.about)),
            input_and_diff(failure),
            shrunk.unwrap_or_default(),
            block("rerun", &self.rerun(case).unwrap_or_default()),
        )
    }

    /// One tile for each rule, those with failures first.
    fn rules_html(&self) -> String {
        let mut rules: Vec<(String, Counts)> = self.counts_by(|case| case.rules.clone()).into_iter().collect();
        rules.sort_by_key(|(_, counts)| counts.failed == 0);
        let tile = |(rule, counts): &(String, Counts)| {
            let total = counts.passed + counts.failed + counts.skipped + counts.known_failures;
            format!("<li class=\"{}\"><b>{}</b> {}/{total}</li>\n", class_of(counts), escaped(rule), counts.passed)
        };
        let tiles: String = rules.iter().map(tile).collect();
        if tiles.is_empty() {
            return tiles;
        }
        let open = if self.cases.iter().any(|case| case.suspect.is_some()) { "" } else { "open" };
        format!(
            "<details {open}><summary>Cases passed, of those about each rule</summary>\n<ul class=\"rules\">\n{tiles}</ul></details>\n"
        )
    }
}

fn block(class: &str, text: &str) -> String {
    if text.is_empty() {
        return String::new();
    }
    format!("<pre class=\"{class}\">{}</pre>", escaped(&shortened(text, LONGEST_BLOCK)))
}

fn input_and_diff(failure: &Failure) -> String {
    let line = |line: &String| {
        let tag = match line.chars().next() {
            Some('-') => "del",
            Some('+') => "ins",
            _ => "span",
        };
        format!("<{tag}>{}</{tag}>", escaped(line))
    };
    let [expected, actual] = [&failure.expected, &failure.actual].map(|side| shortened(side, LONGEST_BLOCK));
    let lines: String = Failure { expected, actual, ..failure.clone() }.diff().iter().map(line).collect();
    let diff = if lines.is_empty() {
        lines
    } else {
        format!("<p class=\"key\">− expected, + actual</p><pre class=\"diff\">{lines}</pre>")
    };
    block("input", &failure.input) + &diff
}

/// A row for each group, which leads to it.
fn suspects_html(groups: &[Group]) -> String {
    let row = |(index, group): (usize, &Group)| {
        let rule = group.suspect.map_or("none stands out".to_owned(), |suspect| suspect.to_string());
        let evidence = group.suspect.map(|suspect| suspect.evidence()).unwrap_or_default();
        let cause = escaped(&first_line(&group.cause)).into_owned();
        let count = group.cases.len();
        format!("<tr><th>{rule}<td>{evidence}<td><a href=\"#group-{index}\">{cause}</a><td>{count}</tr>\n")
    };
    table(
        "suspects",
        "<th>Suspect<th>Because<th>Cause<th>Failures",
        groups.iter().take(MOST_GROUPS).enumerate().map(row).collect(),
    )
}

fn table(id: &str, headings: &str, rows: String) -> String {
    if rows.is_empty() { rows } else { format!("<table id=\"{id}\">\n<tr>{headings}</tr>\n{rows}</table>\n") }
}

fn more(count: usize) -> String {
    if count == 0 { String::new() } else { format!("<p>The JSON and JUnit reports have {count} more.</p>\n") }
}

fn class_of(counts: &Counts) -> &'static str {
    match counts {
        Counts { failed: 1.., .. } => "fail",
        Counts { skipped: 0, known_failures: 0, .. } => "pass",
        _ => "part",
    }
}
