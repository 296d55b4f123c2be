//! "Why is 7 gone from r4c2?", in words.

use serde::Serialize;

use super::causes::{Absence, Cause, absences, chain, premises, roots};
use super::phrases::decision;
use crate::csp::model::{Domain, Problem, Rule, Slot, Var};
use crate::csp::solver::Solver;
use crate::csp::words::Words;
use crate::english::{agree, count, list};

/// A wide constraint can rest on hundreds.
const MOST_ASIDES: usize = 64;

/// One of the values that a variable was declared with.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Candidate {
    pub label: String,
    pub gone: bool,
    /// Whether it is in the domain, even if it would be rejected.
    pub available: bool,
}

/// Another absence that a link needs, which can be asked about in turn.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Aside {
    pub variable: Var,
    pub slot: Slot,
    pub label: String,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Link {
    pub text: String,
    /// When it happened; 0 if before the run.
    pub position: u64,
    /// What else had been lost, without which the link before it would not follow.
    pub asides: Vec<Aside>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Why {
    pub summary: String,
    pub candidates: Vec<Candidate>,
    /// The value that the chain is about.
    pub slot: Option<Slot>,
    /// From that value back to a given or a guess.
    pub chain: Vec<Link>,
    /// All that the chain and its asides rest on; may be empty.
    pub basis: String,
}

/// The absence of `slot`, or if that value is not gone, the variable's latest.
pub fn absence_asked(problem: &Problem, solver: &Solver, variable: Var, slot: Option<Slot>) -> Option<Absence> {
    let all = absences(solver, variable, Domain::full(problem.slots(variable)));
    let asked = slot.filter(|&slot| slot < problem.slots(variable));
    let absence = *all.iter().find(|absence| asked.is_some_and(|slot| absence.values.contains(slot))).or(all.last())?;
    let slot = asked.filter(|&slot| absence.values.contains(slot)).or(absence.values.first())?;
    Some(Absence { values: Domain::only(slot), ..absence })
}

/// How a variable stands, in a few words: also its label for a screen reader.
pub fn standing(problem: &Problem, solver: &Solver, variable: Var) -> String {
    let (words, domain) = (Words(problem), solver.domains()[variable]);
    let frame = solver.frames().iter().rfind(|frame| frame.variable() == variable && frame.live);
    match solver.assigned(variable) {
        _ if domain.is_empty() => format!("{} has an empty domain", words.name(variable)),
        Some(slot) if solver.csp().is_given(variable) => format!("{}, a given", words.binding(variable, slot)),
        Some(slot) if frame.is_some_and(|frame| frame.is_guess() && frame.taken == domain) => {
            format!("{}, a guess", words.binding(variable, slot))
        }
        Some(slot) if solver.options().searches() => format!("{}, forced", words.binding(variable, slot)),
        Some(slot) => format!(
            "{}, with {}",
            words.binding(variable, slot),
            count(solver.conflicts_by_value(variable)[slot] as u64, "conflict")
        ),
        None => format!("{} has the domain {}", words.name(variable), words.set(variable, domain)),
    }
}

pub fn why(problem: &Problem, solver: &Solver, variable: Var, slot: Option<Slot>) -> Why {
    let (words, all) = (Words(problem), Domain::full(problem.slots(variable)));
    let gone = absences(solver, variable, all).iter().fold(Domain::EMPTY, |gone, absence| gone | absence.values);
    let candidate = |slot| Candidate {
        label: words.value(variable, slot),
        gone: gone.contains(slot),
        available: solver.assigned(variable).is_none() && solver.domains()[variable].contains(slot),
    };
    let asked = absence_asked(problem, solver, variable, slot);
    let chain = asked.map_or(Vec::new(), |absence| chain(solver, absence));
    let link = |(index, absence): (usize, &Absence)| {
        let mut others = index.checked_sub(1).map_or(Vec::new(), |before| premises(solver, &chain[before]));
        others.pop();
        others.retain(|other| other.cause != Cause::Initial);
        let mut asides: Vec<_> =
            others.iter().flat_map(|other| other.values.iter().map(|slot| (other.variable, slot))).collect();
        asides.sort_unstable();
        let aside = |(variable, slot)| {
            let of =
                if variable == absence.variable { String::new() } else { format!(" from {}", words.name(variable)) };
            Aside { variable, slot, label: words.value(variable, slot) + &of }
        };
        let asides = asides.into_iter().take(MOST_ASIDES).map(aside).collect();
        Link { text: explain(words, solver, absence), position: absence.position(solver), asides }
    };
    let basis = match asked {
        None if solver.options().repairs() => "Min-conflicts never removes values.".into(),
        None => "Nothing is gone from it yet.".into(),
        Some(absence) => basis(words, solver, absence),
    };
    Why {
        summary: standing(problem, solver, variable),
        candidates: all.iter().map(candidate).collect(),
        slot: asked.and_then(|absence| absence.values.first()),
        chain: chain.iter().enumerate().map(link).collect(),
        basis,
    }
}

fn explain(words: Words, solver: &Solver, absence: &Absence) -> String {
    let Absence { variable, values, cause } = *absence;
    let (csp, name, lost) = (solver.csp(), words.name(variable), words.values(variable, values));
    let Some(arc) = absence.arc(solver) else {
        let frame = solver
            .frames()
            .iter()
            .rfind(|frame| frame.variable() == variable && frame.position < absence.position(solver));
        return match (frame, csp.given(variable)) {
            (Some(frame), _) => {
                let verb = if frame.is_guess() { "guessed" } else { "assigned" };
                format!("{} was {verb}.", decision(words, variable, frame.taken))
            }
            (None, Some(slot)) => format!("{} is a given.", words.binding(variable, slot)),
            (None, None) => format!("{name} never had {lost}, because of {}.", unary_rules(words, variable)),
        };
    };
    if let Some(argument) = absence.argument(solver) {
        return format!("{name} lost {lost}: {}.", argument.tell(words));
    }
    let (then, rule) = (solver.domains_before(absence.position(solver) + 1), words.rule(csp, arc));
    let held: Option<Vec<_>> = csp.others(arc).map(|other| Some((other, then[other].single()?))).collect();
    let had = |other| format!("{}'s domain {}", words.name(other), words.set(other, then[other]));
    match (cause, held.as_deref()) {
        (Cause::Conflict(_), Some(held)) => {
            format!("{name} cannot take {lost}: {} ({rule}).", words.bindings(held.to_vec()))
        }
        (_, Some(&[(other, slot)])) => {
            format!("{name} lost {lost}: {} could only be {} ({rule}).", words.name(other), words.value(other, slot))
        }
        _ => format!(
            "{name} lost {lost}: no support in {} ({rule}).",
            list(&csp.others(arc).map(had).collect::<Vec<_>>(), 6)
        ),
    }
}

fn unary_rules(words: Words, variable: Var) -> String {
    let rules = words.0.model().map_or(&[][..], |model| &model.rules);
    let unary = rules.iter().filter_map(|rule| match rule {
        Rule::Stated { text, scope } if *scope == [variable] => Some(text.clone()),
        _ => None,
    });
    list(&unary.collect::<Vec<_>>(), 4)
}

fn basis(words: Words, solver: &Solver, absence: Absence) -> String {
    if absence.arc(solver).is_none() {
        return String::new();
    }
    let roots = roots(solver, absence);
    let earlier = solver.frames().iter().filter(|frame| frame.live && frame.position < absence.position(solver));
    let chosen = roots.iter().filter_map(|&root| earlier.clone().rfind(|frame| frame.variable() == root));
    let chosen: Vec<_> = chosen.map(|frame| decision(words, frame.variable(), frame.taken)).collect();
    let givens = roots.len() - chosen.len();
    if chosen.is_empty() {
        let source = if givens == 0 { "the constraints".into() } else { count(givens as u64, "given") };
        return format!("This follows from {source} alone, so no backtrack will bring it back.");
    }
    let noun = if solver.options().tests_values() {
        agree(chosen.len(), "assignment", "assignments")
    } else {
        agree(chosen.len(), "guess", "guesses")
    };
    let and_givens = if givens == 0 { String::new() } else { format!(", and on {}", count(givens as u64, "given")) };
    format!("This rests on the {noun} {}{and_givens}.", list(&chosen, 6))
}
