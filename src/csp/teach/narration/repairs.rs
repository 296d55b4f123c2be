//! The moves of min-conflicts.

use super::{Narration, Narrator};
use crate::csp::model::Domain;
use crate::csp::solver::Kind;
use crate::csp::teach::phrases::conflict_noun;
use crate::english::{agree, count};

impl Narrator<'_> {
    pub(super) fn place_or_repair(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let (variable, slot) = (solver.variable()?, solver.value()?);
        let (scores, domain) = (solver.conflicts_by_value(variable), solver.csp().domains()[variable]);
        let (name, value, noun) = (words.name(variable), words.value(variable, slot), words.value_noun(1));
        let called = |slot| words.values(variable, Domain::only(slot));
        let (conflicts, (previous, noisy)) = (scores[slot], solver.repaired());
        let mut text = match solver.last() {
            Kind::Place if solver.decided(variable).is_some() => {
                format!("Place {name} = {value}, as the exercise says.")
            }
            Kind::Place => format!("Place {name} = {value}, a {noun} with the fewest conflicts so far ({conflicts})."),
            _ if noisy => format!(
                "{name} is in conflict. Noise gives it a random {noun}, {value}, with {}.",
                count(conflicts as u64, "conflict")
            ),
            _ if previous == slot => {
                format!(
                    "{name} is in conflict, but stays at {}: no {noun} has fewer conflicts ({conflicts}).",
                    called(slot)
                )
            }
            _ => format!(
                "Repair {name}: from {} with {} to {}, which has the fewest ({conflicts}).",
                called(previous),
                count(scores[previous] as u64, "conflict"),
                called(slot)
            ),
        };
        let pairs = solver.conflict_count();
        let verb = match solver.csp().wide_constraints().is_empty() {
            true => agree(pairs, "conflicts", "conflict"),
            false => agree(pairs, "fails", "fail"),
        };
        text += &format!(" {} now {}.", count(pairs as u64, conflict_noun(solver)), verb);
        // Values and counts are both numbers, so the values are grouped under their count.
        let (mut rest, mut groups, most) = (domain, Vec::new(), if domain.len() > 16 { 1 } else { 3 });
        while let Some(fewest) = rest.iter().map(|slot| scores[slot]).min().filter(|_| groups.len() < most) {
            let group = rest.iter().filter(|&slot| scores[slot] == fewest).collect();
            groups.push(format!("{} for {}", count(fewest as u64, "conflict"), words.values(variable, group)));
            rest -= group;
        }
        let more = if rest.is_empty() { "." } else { "; more for the rest." };
        Some(Narration { text, detail: groups.join("; ") + more })
    }
}
