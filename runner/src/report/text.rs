//! The report for a terminal, and the Markdown summary.

use std::fmt::{self, Write};

use super::{Failure, Report, printable};

/// A summary lists this many failures; the other forms have them all.
const MOST_LISTED: usize = 25;

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.input.lines().try_for_each(|line| writeln!(f, "    {line}"))?;
        self.cause.lines().try_for_each(|line| writeln!(f, "  {line}"))?;
        let diff = self.diff();
        if !diff.is_empty() {
            writeln!(f, "  (- expected, + actual)")?;
        }
        diff.iter().try_for_each(|line| writeln!(f, "  {line}"))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (case, failure)) in self.faults().enumerate() {
            if index >= MOST_LISTED {
                writeln!(f, "FAILED {}: {}", case.id, failure.cause.lines().next().unwrap_or_default())?;
                continue;
            }
            write!(f, "FAILED {} ({})\n  {}\n{failure}", case.id, case.operation, printable(case.about.trim()))?;
            self.rerun(case).map_or(Ok(()), |command| writeln!(f, "  rerun: {command}"))?;
            writeln!(f)?;
        }
        self.skip_reasons().try_for_each(|(reason, count)| writeln!(f, "skipped {count}: {reason}"))?;
        self.caveats().iter().try_for_each(|caveat| writeln!(f, "note: {caveat}"))?;
        self.objection().map_or(Ok(()), |objection| writeln!(f, "FAILED: {objection}"))?;
        writeln!(f, "{}\n{}", self.title(), self.summary())
    }
}

/// Text that Markdown shows as it is, on one line.
fn escaped(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default();
    line.chars().flat_map(|c| "\\`*_[]<>|&#~!$@:".contains(c).then_some('\\').into_iter().chain([c])).collect()
}

impl Report {
    /// A summary, for a CI job's page.
    pub fn to_markdown(&self) -> String {
        let verdict = if self.is_success() { "passed" } else { "failed" };
        let mut page =
            format!("## PolyChorλ conformance {verdict}\n\n{}: {}.\n\n", escaped(&self.title()), self.summary());
        page += &self.objection().map(|objection| format!("**{}**\n\n", escaped(&objection))).unwrap_or_default();
        self.caveats().iter().for_each(|caveat| _ = writeln!(page, "Note: {}.\n", escaped(caveat)));
        page += "| Operation | Passed | Failed | Skipped | Known to fail |\n|---|--:|--:|--:|--:|\n";
        for (operation, counts) in self.counts_by(|case| vec![case.operation.to_string()]) {
            let _ = writeln!(
                page,
                "| {operation} | {} | {} | {} | {} |",
                counts.passed, counts.failed, counts.skipped, counts.known_failures
            );
        }
        page += "\n";
        for (case, failure) in self.faults().take(MOST_LISTED) {
            let _ = writeln!(page, "- Failed `{}`: {}", case.id, escaped(&failure.cause));
        }
        if let more @ 1.. = self.counts().failed.saturating_sub(MOST_LISTED) {
            let _ = writeln!(page, "- and {more} more failures");
        }
        self.skip_reasons().for_each(|(reason, count)| _ = writeln!(page, "- Skipped {count}: {}", escaped(&reason)));
        page
    }
}
