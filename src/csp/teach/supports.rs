//! What the revision of a wide arc has found, for a figure beside the board.

use serde::Serialize;

use super::all_different::Reason;
use super::causes::Absence;
use crate::csp::model::{Arc, Domain, Slot, Var};
use crate::csp::solver::{Kind, Revision, Solver};
use crate::csp::words::Words;

/// More variables than a 25×25 board has in a row would fill the panel.
const MAX_MEMBERS: usize = 25;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum WideSupports {
    /// `names` has the tail first.
    Combinations { constraint: String, names: Vec<String>, columns: Vec<Combination> },
    /// The tail comes first. Of the others, those that have one value are left out unless the argument needs them.
    AllDifferent { constraint: String, members: Vec<Member> },
}

/// What has become of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Finding {
    Open,
    /// It has support; or an all-different's argument is about it.
    Held,
    /// The latest combination was not allowed, and there are more to try.
    Refused,
    Goes,
}

/// A value of the tail, with the values of the other variables that support it or were checked last.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Combination {
    pub value: String,
    pub others: Vec<String>,
    pub finding: Finding,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Member {
    pub name: String,
    pub values: Vec<(String, Finding)>,
    /// Whether the argument is about it.
    pub argued: bool,
}

pub fn wide_supports(words: Words, solver: &Solver) -> Option<WideSupports> {
    let (arc, revision) = solver.arc().filter(|arc| arc.head().is_none()).zip(solver.revision())?;
    let (csp, constraint) = (solver.csp(), words.rule(solver.csp(), arc));
    if csp.is_implied(arc) {
        return Some(WideSupports::AllDifferent { constraint, members: members(words, solver, arc, revision) });
    }
    let check = solver.check();
    let combination = |slot: Slot| {
        let checked = check.as_ref().filter(|check| check.slot == slot).map(|check| check.against.clone());
        let support = revision.support(slot).map(|support| csp.others(arc).zip(support).collect());
        let finding = match (&support, &checked) {
            _ if revision.unsupported.contains(slot) => Finding::Goes,
            (Some(_), _) => Finding::Held,
            (None, Some(_)) => Finding::Refused,
            (None, None) => Finding::Open,
        };
        let others = support.or(checked).unwrap_or_default().into_iter().map(|(other, slot)| words.value(other, slot));
        Combination { value: words.value(arc.tail(), slot), others: others.collect(), finding }
    };
    let names = [arc.tail()].into_iter().chain(csp.others(arc)).map(|variable| words.name(variable)).collect();
    Some(WideSupports::Combinations { constraint, names, columns: revision.before.iter().map(combination).collect() })
}

fn members(words: Words, solver: &Solver, arc: Arc, revision: &Revision) -> Vec<Member> {
    let removal = solver.trail().last().filter(|_| !matches!(solver.last(), Kind::Arc | Kind::Keep));
    let argument = removal.and_then(|&removal| Absence::of(removal).argument(solver));
    let (only_place, needing) = match argument.map(|argument| (argument.reason, argument.variables)) {
        Some((Reason::OnlyPlace(slot), _)) => (Domain::only(slot), Vec::new()),
        Some((_, variables)) => (Domain::EMPTY, variables),
        None => (Domain::EMPTY, Vec::new()),
    };
    let member = |variable: Var| {
        let (is_tail, argued) = (variable == arc.tail(), needing.contains(&variable));
        let finding = |slot| match is_tail {
            true if revision.unsupported.contains(slot) => Finding::Goes,
            _ if argued || is_tail && only_place.contains(slot) => Finding::Held,
            _ => Finding::Open,
        };
        let domain = if is_tail { revision.before } else { solver.domains()[variable] };
        let values = domain.iter().map(|slot| (words.value(variable, slot), finding(slot))).collect();
        Member { name: words.name(variable), values, argued }
    };
    let open = solver.csp().others(arc).filter(|other| solver.domains()[*other].len() > 1 && !needing.contains(other));
    [arc.tail()].into_iter().chain(needing.iter().copied()).chain(open).take(MAX_MEMBERS).map(member).collect()
}
