//! What a corpus should exercise; and the rules that cannot fire and the premises that cannot fail, with the reasons.

use std::fmt;

use polychor::catalogue::Judgment;
use polychor::{Premise, Reading, Rule};

/// Something that a corpus should exercise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Goal {
    /// The rule is in the derivation of an answer.
    Fires(Rule),
    /// The premise is the first of its rule to fail.
    Fails(Premise),
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Goal::Fires(rule) => rule.fmt(f),
            Goal::Fails(premise) => f.pad(&premise.to_string()),
        }
    }
}

impl Goal {
    /// The rule that fires, or whose premise fails.
    pub fn rule(self) -> Rule {
        match self {
            Goal::Fires(rule) | Goal::Fails(Premise { rule, .. }) => rule,
        }
    }

    /// Every goal of a reading.
    pub fn all(reading: Reading) -> impl Iterator<Item = Goal> {
        let rules = Rule::ALL.iter().copied().filter(move |&rule| {
            rule.is_in(reading) && (rule.entry().judgment != Judgment::Operation || rule == Rule::Branching)
        });
        rules.flat_map(|rule| {
            [Goal::Fires(rule)]
                .into_iter()
                .chain((1..=rule.entry().premises.len()).map(move |number| Goal::Fails(Premise { rule, number })))
        })
    }

    /// Why no case can meet this goal, if none can.
    pub fn excuse(self, reading: Reading) -> Option<&'static str> {
        reason(self, reading)
    }

    /// Why typing, running, projecting and simulating a whole program never meets this goal, if it never does.
    pub fn excuse_in_programs(self, reading: Reading) -> Option<&'static str> {
        self.excuse(reading).or_else(|| reason_in_programs(self.rule(), reading))
    }
}

fn reason(goal: Goal, reading: Reading) -> Option<&'static str> {
    use Rule::*;
    let repaired = reading.base() == Reading::REPAIRED;
    let Goal::Fails(premise) = goal else {
        return match goal.rule() {
            MTApp2 => Some("no rule reduces a type (G9)"),
            PTAppType => Some("a type is never a term, so its premise always fails"),
            _ => None,
        };
    };
    Some(match (premise.rule, premise.number) {
        (Kvar | Tfun, 1) => "the parser makes a variable or a function name only of a name that is bound",
        (Kvar, 2) => "a process variable is in Θ from its binder on, and where a function takes it out, Tabs.3 fails",
        (Krole, 2) if repaired => "only a definition is typed without a process, and Tdefs.3 fails first",
        (Tcom, 4) if !repaired => "this premise is repair T11",
        (Tdefs, 3) if !repaired => "this premise is repair T5",
        (Ksub, 1) => "Ksub is tried only after another rule has given a kind",
        (SKTrans, 2) => "SKTrans is needed only before SKEmpty, which has no premise",
        (Teq, 1 | 2) => "Teq is applied to a derivation that exists, with the normal form of its type",
        (Teq, 3) if repaired => "normalising keeps a kind, and so does substituting",
        (PTAbsProc, 1) if repaired => "P2 removes this premise",
        (PCaseMerge | PCaseSequence, 2) if repaired => "a variable of an absent type projects to ⊥",
        (NProam | NPro | NPar, _) => BY_CASES,
        (rule, _) => match rule.entry().judgment {
            Judgment::Equivalence | Judgment::LocalEquivalence => {
                "equivalence is decided by normal forms: where two differ, no one premise is to blame"
            }
            Judgment::Reduction | Judgment::LocalTransition => BY_CASES,
            _ => return None,
        },
    })
}

fn reason_in_programs(rule: Rule, reading: Reading) -> Option<&'static str> {
    use Rule::*;
    let repaired = reading.base() == Reading::REPAIRED;
    Some(match rule {
        SKEmpty | SKTrans => "kinds are normalised first, which removes `without {}`",
        EqSym => "typing compares normal forms, so it never turns an equation around",
        Branching => "only the theorems use it",
        NBot | NBott if repaired => {
            "projection collapses ⊥ ⊥, NBotApp leaves an argument to run alone, and `Fun` is never ⊥"
        }
        _ => return None,
    })
}

const BY_CASES: &str = "where this fails, another rule fires or there is no step; a step case lists all the steps";
