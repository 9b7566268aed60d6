//! The report as one HTML page that needs no other file and runs no script.

use html_escape::encode_safe as escaped;

use super::{CaseResult, Counts, Failure, Outcome, Report, printable};

const STYLE: &str = include_str!("page.css");

impl Report {
    pub fn to_html(&self) -> String {
        let (class, verdict) = if self.is_success() { ("pass", "Passed") } else { ("fail", "Failed") };
        let (title, summary) = (escaped(&self.title()).into_owned(), self.summary());
        let objection = self
            .objection()
            .map(|objection| format!("<p class=\"fail\">{}</p>", escaped(&objection)))
            .unwrap_or_default();
        let caveats: String =
            self.caveats().iter().map(|caveat| format!("<p class=\"part\">Note: {}.</p>\n", escaped(caveat))).collect();
        let failures: String = self.faults().map(|(case, failure)| self.failure_html(case, &failure, "open")).collect();
        let known = self.cases.iter().filter_map(|case| {
            if let Outcome::KnownFailure(failure) = &case.outcome {
                Some(self.failure_html(case, failure, ""))
            } else {
                None
            }
        });
        let skipped: String =
            self.skip_reasons().map(|(reason, count)| format!("<p>{count}: {}</p>\n", escaped(&reason))).collect();
        let section =
            |heading: &str, body: String| if body.is_empty() { body } else { format!("<h2>{heading}</h2>\n{body}") };
        let sections = [
            section("Failures", failures),
            section("Known failures", known.collect()),
            section("Skipped", skipped),
            section("By rule", self.rules_html()),
        ]
        .concat();
        format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
             <title>{verdict}: {title}</title>\n<style>\n{STYLE}</style>\n\
             <header class=\"{class}\"><h1 id=\"verdict\">{verdict}</h1><p>PolyChorλ conformance of {title}</p><p id=\"summary\">{summary}</p></header>\n\
             <main>\n{objection}{caveats}{sections}</main>\n</html>\n"
        )
    }

    fn failure_html(&self, case: &CaseResult, failure: &Failure, open: &str) -> String {
        let block = |class: &str, text: &str| {
            if text.is_empty() { String::new() } else { format!("<pre class=\"{class}\">{}</pre>", escaped(text)) }
        };
        let line = |line: &String| {
            let tag = if line.starts_with('-') {
                "del"
            } else if line.starts_with('+') {
                "ins"
            } else {
                "span"
            };
            format!("<{tag}>{}</{tag}>", escaped(line))
        };
        let lines: String = failure.diff().iter().map(line).collect();
        let diff = if lines.is_empty() {
            lines
        } else {
            format!("<p class=\"key\">− expected, + actual</p><pre class=\"diff\">{lines}</pre>")
        };
        format!(
            "<details {open}><summary><code>{}</code> <small>{}</small></summary><p class=\"about\">{}</p>{}{}{diff}{}</details>\n",
            escaped(&case.id),
            case.operation,
            escaped(&printable(&case.about)),
            block("input", &failure.input),
            block("cause", &failure.cause),
            block("rerun", &self.rerun(case).unwrap_or_default()),
        )
    }

    /// One tile for each rule, those with failures first.
    fn rules_html(&self) -> String {
        let mut rules: Vec<(String, Counts)> = self.counts_by(|case| case.rules.clone()).into_iter().collect();
        rules.sort_by_key(|(_, counts)| counts.failed == 0);
        let tile = |(rule, counts): &(String, Counts)| {
            let total = counts.passed + counts.failed + counts.skipped + counts.known_failures;
            let class = if counts.failed > 0 {
                "fail"
            } else if counts.passed == total {
                "pass"
            } else {
                "part"
            };
            format!("<li class=\"{class}\"><b>{}</b> {}/{total}</li>\n", escaped(rule), counts.passed)
        };
        let tiles: String = rules.iter().map(tile).collect();
        if tiles.is_empty() {
            tiles
        } else {
            format!(
                "<p class=\"key\">Cases passed, of those about each rule.</p>\n<ul class=\"rules\">\n{tiles}</ul>\n"
            )
        }
    }
}
