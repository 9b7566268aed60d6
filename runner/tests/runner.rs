//! The runner, on implementations in this process.

use std::sync::LazyLock;

use polychor::network::Network;
use polychor::text::Reader;
use polychor::theorems::Verdict;
use polychor::{Oracle, Reading, Repair, local};
use polychor_generators::{Feature, HardPart};
use polychor_runner::coverage::{Coverage, Goal};
use polychor_runner::protocol::{Description, Level, Operation, Output, Reply, Request, Status};
use polychor_runner::report::{Outcome, Report};
use polychor_runner::{Campaign, Conformance, Implementation, Progress, Reference};
use polychor_spec_tests::{CaseFile, Corpus, FileLimits, Origin};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

static CORPUS: LazyLock<Corpus> = LazyLock::new(Corpus::embedded);

/// The reference, with each reply changed afterwards.
struct Altered(Reference, Level, fn(&Request, &mut Reply));

impl Implementation for Altered {
    fn describe(&mut self, _: Option<Reading>) -> Result<Description, String> {
        let mut description = Description::new("altered", "1", Reading::REPAIRED, Operation::ALL);
        description.projection = self.1;
        Ok(description)
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        let mut reply = self.0.answer(request)?;
        self.2(request, &mut reply);
        Ok(reply)
    }
}

fn conform(level: Level, operation: Operation, alter: fn(&Request, &mut Reply)) -> Report {
    let mut run = Conformance::default();
    run.filter.operations = vec![operation];
    run.no_shrinking = true;
    run.try_run(&CORPUS, || Ok(Altered(Reference::default(), level, alter))).unwrap()
}

fn rewrite_network(reply: &mut Reply, rewrite: fn(&local::Term) -> local::Term) {
    let Some(text) = reply.network.as_ref().and_then(|network| network.0.as_str()) else { return };
    let mut network: Network = Reader::default().network(text).unwrap();
    for process in &mut network.processes {
        process.program = rewrite(&process.program);
    }
    reply.network = Some(Output::text(&network));
}

fn campaign(count: u64, jobs: usize) -> Campaign {
    let mut campaign = Campaign::default();
    campaign.count = count;
    campaign.jobs = jobs;
    campaign
}

#[test]
#[ignore = "long"]
fn the_reference_passes_every_case_in_every_reading_by_text_and_by_tree() {
    for (reading, uses_trees) in Reading::NAMED.into_iter().flat_map(|reading| [(reading, false), (reading, true)]) {
        let mut run = Conformance::default();
        let mut reference = Reference::default();
        run.reading = Some(reading);
        reference.uses_trees = uses_trees;
        let report = run.try_run(&CORPUS, || Ok(reference)).unwrap();
        let skipped: Vec<_> = report.cases.iter().filter(|case| matches!(case.outcome, Outcome::Skipped(_))).collect();
        assert!(report.is_success() && skipped.len() < 50, "{report}");
        assert!(skipped.iter().all(|case| CORPUS.file_of(&case.id).is_none()), "only a derived case may lack a result");
    }
}

#[test]
fn the_corpus_covers_every_rule_and_premise() {
    let coverage = Coverage::of(&CORPUS, &Reading::NAMED);
    assert!(coverage.is_complete(), "{:?}\n{:#?}", coverage.uncovered, coverage.faults);
    assert!(CORPUS.cases().iter().filter(|case| case.origin != Origin::Generated).count() >= 600);
}

#[test]
fn coverage_reports_a_gap_and_a_case_that_misses_its_rule() {
    let text = "format: 1\ncases:\n- {id: a, about: A literal., rules: [Tapp], origin: written, operation: type, program: 1@A, expect: {type: Int@A}}";
    let mut corpus = Corpus::default();
    corpus.add("a.yaml".as_ref(), text, FileLimits::default()).unwrap();
    let coverage = Coverage::of(&corpus, &[Reading::REPAIRED]);
    assert!(coverage.faults[0].contains("it names Tapp"), "{:?}", coverage.faults);
    assert!(coverage.uncovered.contains(&(Reading::REPAIRED, Goal::Fires(polychor::Rule::Tapp))));
}

#[test]
#[ignore = "long"]
fn a_projector_that_erases_annotations_conforms_only_behaviourally() {
    fn erase(term: &local::Term) -> local::Term {
        match term.map_children(erase).form() {
            local::Expr::Fun(x, _, body) => local::Term::new(local::Expr::Fun(*x, local::Type::bot(), body.clone())),
            form => local::Term::new(form.clone()),
        }
    }
    assert!(!conform(Level::Exact, Operation::Project, |_, reply| rewrite_network(reply, erase)).is_success());
    let report = conform(Level::Behavioural, Operation::Project, |_, reply| rewrite_network(reply, erase));
    assert!(report.is_success() && report.counts().passed > 100, "{report}");
}

#[test]
#[ignore = "long"]
fn a_wrong_number_or_a_dropped_selection_fails_the_behavioural_level() {
    fn miscount(term: &local::Term) -> local::Term {
        if let local::Expr::Int(n) = term.form() {
            local::Term::new(local::Expr::Int(n + 1))
        } else {
            term.map_children(miscount)
        }
    }
    fn mute(term: &local::Term) -> local::Term {
        if let local::Expr::Choose(.., rest) = term.form() { mute(rest) } else { term.map_children(mute) }
    }
    assert!(
        conform(Level::Behavioural, Operation::Project, |_, reply| rewrite_network(reply, miscount))
            .to_string()
            .contains("the network's result differs")
    );
    assert!(
        conform(Level::Behavioural, Operation::Project, |_, reply| rewrite_network(reply, mute))
            .to_string()
            .contains("the network cannot go on")
    );
}

#[test]
fn spelling_and_wording_do_not_matter_and_the_stage_does() {
    let respelt = conform(Level::Exact, Operation::Type, |_, reply| {
        reply.message = Some("other words".to_owned());
        reply.ty =
            reply.ty.as_ref().map(|ty| Output::text(&format!("(fun Same::*. Same) ({})", ty.0.as_str().unwrap())));
    });
    assert!(respelt.is_success(), "{respelt}");
    assert!(!conform(Level::Exact, Operation::Type, |_, reply| reply.stage = Some("type".to_owned())).is_success());
}

#[test]
#[ignore = "long"]
fn a_panic_and_running_out_of_fuel_are_failures() {
    let report = conform(Level::Exact, Operation::Covers, |_, _| panic!("boom"));
    assert!(report.counts().passed == 0 && report.to_string().contains("panicked: boom"));
    assert_eq!(
        conform(Level::Exact, Operation::Evaluate, |_, reply| *reply = Reply::new(Status::OutOfFuel)).counts().passed,
        0
    );
}

#[test]
#[ignore = "long"]
fn diff_finds_nothing_in_the_reference() {
    for reading in Reading::NAMED {
        let mut reference = Reference::default();
        reference.uses_trees = true;
        let found = campaign(150, 2).try_diff(Some(reading), &Progress::new(), || Ok(reference)).unwrap();
        assert!(found.is_success() && found.agreements > 600, "{:#?}", found.groups);
    }
}

#[test]
fn diff_shrinks_a_disagreement_and_saves_a_case_that_shows_it() {
    let mut faulty = Reference::default();
    faulty.oracle = Oracle::new(Reading::REPAIRED.without(Repair::S1));
    let start = || Ok(Altered(faulty, Level::Exact, |_, _| {}));
    let found = campaign(200, 2).try_diff(None, &Progress::new(), start).unwrap();
    assert!(found.groups[0].size <= 8, "{:#?}", found.groups);
    let mut saved = Corpus::default();
    saved
        .add("saved.yaml".as_ref(), &CaseFile::new(vec![found.groups[0].case.clone()]).to_yaml(), FileLimits::default())
        .unwrap();
    assert_eq!(Conformance::default().try_run(&saved, start).unwrap().counts().failed, 1);
    assert!(Conformance::default().try_run(&saved, || Ok(Reference::default())).unwrap().is_success());
}

#[test]
#[ignore = "long"]
fn fuzz_finds_a_counterexample_without_each_repair_that_guards_a_theorem() {
    for &repair in Repair::ALL.iter().filter(|&&repair| repair != Repair::P2) {
        let mut campaign = campaign(50_000, 2);
        campaign.fail_fast = true;
        let found = campaign.try_fuzz(Oracle::new(Reading::REPAIRED.without(repair)), &Progress::new()).unwrap();
        assert!(!found.findings.is_empty(), "{repair}");
        for finding in &found.findings {
            drop(polychor_runner::coverage::try_audit(&finding.case).unwrap());
        }
    }
}

#[test]
fn fuzz_gives_the_same_result_with_any_number_of_workers_or_shards() {
    let oracle = Oracle::new(Reading::REPAIRED.without(Repair::N2));
    let [one, three] = [1, 3].map(|jobs| campaign(200, jobs).try_fuzz(oracle, &Progress::new()).unwrap());
    assert_eq!(one.tally, three.tally);
    assert!(one.findings.iter().map(|finding| &finding.case).eq(three.findings.iter().map(|finding| &finding.case)));
    let shards = [1, 2, 3].map(|shard| {
        let mut part = campaign(200, 1);
        part.shard = (shard, 3);
        part.try_fuzz(oracle, &Progress::new()).unwrap().tally
    });
    assert_eq!(
        shards.iter().map(|tally| [tally.programs, tally.violations]).fold([0; 2], |a, b| [a[0] + b[0], a[1] + b[1]]),
        [200, one.tally.violations]
    );
}

#[test]
#[ignore = "long"]
fn ten_thousand_programs_of_fifty_nodes_reach_everything() {
    let mut campaign = campaign(10_000, 2);
    campaign.sizes = 50..=50;
    let tally = campaign.try_fuzz(Oracle::default(), &Progress::new()).unwrap().tally;
    // Three draws in ten are little more than kinds and instantiations. Of the others, seven in ten communicate.
    assert!(tally.projectable >= 8_000 && tally.communicating >= 7_000 * 7 / 10, "{tally:#?}");
    assert_eq!(tally.violations + tally.ill_typed, 0);
    assert_eq!((tally.features.len(), tally.hard_parts.len()), (Feature::ALL.len(), HardPart::ALL.len()));
    assert!(polychor::theorems::Theorem::ALL.iter().all(|&theorem| tally.verdicts[&(theorem, Verdict::Holds)] > 2_000));
    for goal in Goal::all(Reading::REPAIRED).filter(|goal| matches!(goal, Goal::Fires(_))) {
        assert_eq!(
            tally.rules.contains_key(&goal.rule()),
            goal.excuse_in_programs(Reading::REPAIRED).is_none(),
            "{goal}"
        );
    }
}

#[test]
fn whole_programs_reach_every_clause_of_merging() {
    let coverage = Coverage::of(&CORPUS, &[Reading::REPAIRED]);
    let projects =
        |id: &String| CORPUS.cases().iter().any(|case| case.id == *id && case.operation == Operation::Project);
    for goal in Goal::all(Reading::REPAIRED).filter(|goal| goal.rule().name().starts_with("Merge")) {
        assert!(coverage.cases[&(Reading::REPAIRED, goal)].iter().any(projects), "{goal}");
    }
}

/// The reference in one reading, which claims another and offers some operations.
#[derive(Clone, Copy)]
struct Claiming(Reading, Reading, &'static [Operation]);

impl Implementation for Claiming {
    fn describe(&mut self, _: Option<Reading>) -> Result<Description, String> {
        Ok(Description::new("claiming", "1", self.1, self.2))
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        let mut reference = Reference::default();
        reference.oracle = Oracle::new(self.0);
        reference.answer(request)
    }
}

#[test]
#[ignore = "long"]
fn a_claim_to_lack_a_repair_is_tested() {
    let mut corpus = Corpus::default();
    let written = CORPUS.cases().iter().filter(|case| case.origin != Origin::Generated).cloned().collect();
    corpus.add("written.yaml".as_ref(), &CaseFile::new(written).to_yaml(), FileLimits::default()).unwrap();
    for &repair in Repair::ALL {
        let lacking = Reading::REPAIRED.without(repair);
        let full = Reading::REPAIRED;
        let mut options = Conformance::default();
        options.no_shrinking = true;
        let run = |actual| options.try_run(&corpus, || Ok(Claiming(actual, lacking, Operation::ALL))).unwrap();
        let honest = run(lacking);
        let lying = run(full);
        assert!(honest.is_success() && honest.counts().passed > 1_400, "{honest}");
        assert!(!lying.is_success() || lying.caveats()[0].contains("only restates a theorem"), "{repair}");
    }
}

#[test]
#[ignore = "long"]
fn an_implementation_of_one_operation_meets_the_programs_of_the_others() {
    let programs = CORPUS.cases().iter().filter(|case| case.program.is_some() && case.expect.error.is_none()).count();
    for operations in [&[Operation::Type], &[Operation::Project], &[Operation::Simulate], &[Operation::NetworkRun]] {
        let report = Conformance::default()
            .try_run(&CORPUS, || Ok(Claiming(Reading::REPAIRED, Reading::REPAIRED, operations)))
            .unwrap();
        assert!(report.is_success() && report.counts().passed > programs * 2 / 3, "{programs} programs\n{report}");
    }
}

#[test]
fn a_derived_case_has_an_id_of_its_own() {
    let ids = |wanted: &str| {
        let mut run = Conformance::default();
        run.filter.ids = vec![wanted.to_owned()];
        let report = run.try_run(&CORPUS, || Ok(Reference::default())).unwrap();
        report.cases.iter().map(|case| (case.id.clone(), case.operation)).collect::<Vec<_>>()
    };
    assert_eq!(ids("projection/select"), [("projection/select".to_owned(), Operation::Project)]);
    assert_eq!(ids("projection/select/as-type"), [("projection/select/as-type".to_owned(), Operation::Type)]);
    assert!(ids("projection/select/").len() > 5);
}

#[test]
#[ignore = "long"]
fn diff_asks_about_every_operation_and_counts_distinct_programs() {
    let found = campaign(200, 2).try_diff(None, &Progress::new(), || Ok(Reference::default())).unwrap();
    let asked = Operation::ALL.iter().filter(|operation| found.agreements_by_operation.get(operation) > Some(&100));
    assert_eq!(asked.count(), 16, "{:?}", found.agreements_by_operation);
    assert!((180..=200).contains(&found.distinct.count()), "{}", found.distinct);
}

#[test]
fn diff_shrinks_questions_that_are_no_programs() {
    let start = || {
        Ok(Altered(Reference::default(), Level::Exact, |request, reply| {
            let has_three_labels = request
                .left
                .as_ref()
                .is_some_and(|left| left.text.contains("offer") && left.text.matches(',').count() > 1);
            reply.holds = reply.holds.map(|holds| holds && !has_three_labels);
        }))
    };
    let found = campaign(150, 2).try_diff(None, &Progress::new(), start).unwrap();
    let covers = found.groups.iter().find(|group| group.operation == Operation::Covers).unwrap();
    assert!(covers.size <= 12, "{covers}");
    polychor_runner::coverage::try_audit(&covers.case).unwrap();
}
