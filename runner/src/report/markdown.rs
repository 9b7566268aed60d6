//! The report as a summary for a CI job's page. Every list and line has a bound, so it stays under 100 KiB or so.

use std::fmt::Write;

use super::groups::groups;
use super::{Counts, Report, first_line};

const GROUPS_LISTED: usize = 25;

/// Text that Markdown shows as it is, on one line.
fn escaped(text: &str) -> String {
    first_line(text)
        .chars()
        .flat_map(|c| "\\`*_[]<>|&#~!$@:".contains(c).then_some('\\').into_iter().chain([c]))
        .collect()
}

impl Report {
    /// A summary, for a CI job's page.
    pub fn to_markdown(&self) -> String {
        let verdict = if self.is_success() { "passed" } else { "failed" };
        let mut page = format!(
            "## PolyChorλ conformance {verdict}\n\n{}: {}.\n\nTested by {}.\n\n",
            escaped(&self.title()),
            self.summary(),
            escaped(&self.provenance())
        );
        page += &self.objection().map(|objection| format!("**{}**\n\n", escaped(&objection))).unwrap_or_default();
        for lead in &self.leads() {
            _ = writeln!(page, "Hint: {lead}.\n");
        }
        for caveat in &self.caveats() {
            _ = writeln!(page, "Note: {}.\n", escaped(caveat));
        }
        page += "| Operation | Passed | Failed | Skipped | Known to fail |\n|---|--:|--:|--:|--:|\n";
        for (operation, counts) in self.counts_by_operation() {
            let Counts { passed, failed, skipped, known_failures, .. } = counts;
            let _ = writeln!(page, "| {operation} | {passed} | {failed} | {skipped} | {known_failures} |");
        }
        page += "\n";
        let groups = groups(self.cases.iter());
        for group in groups.iter().take(GROUPS_LISTED) {
            let (case, failure) = &group.cases[0];
            let around = group.suspect.map(|suspect| format!(" around {suspect}")).unwrap_or_default();
            let more = if let more @ 1.. = group.cases.len() - 1 { format!(" and {more} more") } else { String::new() };
            let _ = writeln!(page, "- Failed `{}`{more}{around}: {}", first_line(&case.id), escaped(&failure.cause));
        }
        if let more @ 1.. = groups.iter().skip(GROUPS_LISTED).map(|group| group.cases.len()).sum::<usize>() {
            let _ = writeln!(page, "- and {more} more failures");
        }
        for (reason, count) in &self.skip_reasons() {
            _ = writeln!(page, "- Skipped {count}: {}", escaped(reason));
        }
        page
    }
}
