//! The report for a terminal.

use std::fmt;

use super::groups::{Group, groups};
use super::{Failure, Report, printable};

/// So many groups show their smallest case, and so many more are listed. JSON and JUnit have every failure.
const GROUPS_SHOWN: usize = 8;
const GROUPS_LISTED: usize = 20;
pub(crate) const GROUPS_NAMED: usize = GROUPS_SHOWN + GROUPS_LISTED;
const IDS_LISTED: usize = 3;

impl Failure {
    /// What follows the first line of the cause.
    fn write_details(&self, f: &mut fmt::Formatter<'_>, about: &str) -> fmt::Result {
        self.cause.lines().skip(1).chain(about.lines()).try_for_each(|line| writeln!(f, "  {line}"))?;
        self.input.lines().try_for_each(|line| writeln!(f, "    {line}"))?;
        let diff = self.diff();
        if !diff.is_empty() {
            writeln!(f, "  (- expected, + actual)")?;
        }
        diff.iter().try_for_each(|line| writeln!(f, "  {line}"))
    }

    fn headline(&self) -> &str {
        self.cause.lines().next().unwrap_or_default()
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "  {}", self.headline())?;
        self.write_details(f, "")
    }
}

impl Report {
    fn write_group(&self, f: &mut fmt::Formatter<'_>, group: &Group) -> fmt::Result {
        let (case, failure) = &group.cases[0];
        let others = &group.cases[1..];
        writeln!(f, "FAILED {} ({}): {}", case.id, case.operation, failure.headline())?;
        failure.write_details(f, &printable(case.about.trim()))?;
        if let Some(shrunk) = &case.shrunk {
            writeln!(f, "  shrunk: {}", shrunk.headline())?;
            shrunk.write_details(f, "")?;
        }
        self.rerun(case).map_or(Ok(()), |command| writeln!(f, "  rerun: {command}"))?;
        group.suspect.map_or(Ok(()), |suspect| writeln!(f, "  suspect: {suspect}; {}", suspect.evidence()))?;
        if !others.is_empty() {
            let ids: Vec<&str> = others.iter().take(IDS_LISTED).map(|(case, _)| case.id.as_str()).collect();
            let more = if others.len() > IDS_LISTED { ", …" } else { "" };
            writeln!(f, "  {} more like it: {}{more}", others.len(), ids.join(", "))?;
        }
        writeln!(f)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let groups = groups(self.cases.iter());
        groups.iter().take(GROUPS_SHOWN).try_for_each(|group| self.write_group(f, group))?;
        for group in groups.iter().skip(GROUPS_SHOWN).take(GROUPS_LISTED) {
            writeln!(f, "FAILED {}, the smallest of {}", group.cases[0].0.id, group.heading())?;
        }
        if let rest @ 1.. = groups.iter().skip(GROUPS_NAMED).map(|group| group.cases.len()).sum::<usize>() {
            writeln!(f, "FAILED {rest} more, which --json and --junit list")?;
        }
        self.skip_reasons().iter().try_for_each(|(reason, count)| writeln!(f, "skipped {count}: {reason}"))?;
        self.caveats().iter().try_for_each(|caveat| writeln!(f, "note: {caveat}"))?;
        self.leads().iter().try_for_each(|lead| writeln!(f, "hint: {lead}"))?;
        self.objection().map_or(Ok(()), |objection| writeln!(f, "FAILED: {objection}"))?;
        writeln!(f, "{}\n{}\n{}", self.provenance(), self.title(), self.summary())
    }
}
