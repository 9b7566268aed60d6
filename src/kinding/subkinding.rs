//! K₁ <: K₂ (§3.2). The shapes of the two kinds pick the rule, so SKTrans is needed only before SKEmpty.

use crate::catalogue::Rule;
use crate::context::Context;
use crate::error::{Error, Result, Stage};
use crate::proof::{Claim, Evidence};
use crate::syntax::Kind;

/// Decides subkinding for kinds whose sets are normal.
pub(crate) fn subkind(cx: &Context, lower: &Kind, upper: &Kind) -> Result<Evidence> {
    let claim = || Claim::Subkind(lower.clone(), upper.clone());
    match (lower, upper) {
        _ if lower == upper => Ok(cx.conclude(Rule::SKRefl, claim, [])),
        (_, Kind::Without(..)) if !upper.restriction().is_empty() => {
            let rule = Rule::SKWithoutUnion;
            let cores = rule.premise(1, subkind(cx, lower.core(), upper.core()))?;
            let included = upper.restriction().is_subset(&lower.restriction());
            rule.require(2, included, || cx.words(|| format!("`{lower}` does not exclude all that `{upper}` does")))?;
            Ok(cx.conclude(rule, claim, [cores]))
        }
        (_, Kind::Without(..)) if lower == upper.core() => Ok(cx.conclude(Rule::SKEmpty, claim, [])),
        (_, Kind::Without(..)) => {
            let to_core = Rule::SKTrans.premise(1, subkind(cx, lower, upper.core()))?;
            Ok(cx.conclude(Rule::SKTrans, claim, [to_core, subkind(cx, upper.core(), upper)?]))
        }
        (Kind::Without(..), _) => {
            let core = Rule::SKWithoutL.premise(1, subkind(cx, lower.core(), upper))?;
            Ok(cx.conclude(Rule::SKWithoutL, claim, [core]))
        }
        (Kind::Arrow(k1, k2), Kind::Arrow(l1, l2)) => {
            let rule = Rule::SKArr;
            let domains =
                rule.premise(1, if cx.reading().is_preprint() { subkind(cx, k1, l1) } else { subkind(cx, l1, k1) })?;
            let codomains = rule.premise(2, subkind(cx, k2, l2))?;
            Ok(cx.conclude(rule, claim, [domains, codomains]))
        }
        _ => Err(Error::new(Stage::Kind, cx.words(|| format!("`{lower}` is not a subkind of `{upper}`")))),
    }
}
