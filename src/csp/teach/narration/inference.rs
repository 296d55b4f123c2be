//! Revisions, and the inference that they add up to.

use super::{Narration, Narrator};
use crate::csp::model::{Arc, Domain, Var};
use crate::csp::run::StepSize;
use crate::csp::solver::{Removal, Revision};
use crate::csp::teach::causes::{Absence, chain};
use crate::csp::teach::changes::tally;
use crate::csp::teach::phrases::{broken_rule, latest_decision};
use crate::english::{agree, list};

/// The most prunings on the way to a dead end that one sentence tells.
const MAX_TOLD: usize = 3;

impl Narrator<'_> {
    fn method(&self) -> &'static str {
        match self.solver.is_forward_checking() {
            true => "Forward checking",
            false if self.solver.options().waits_for_singletons() => "Propagation",
            false => "AC-3",
        }
    }

    /// `r1c2 lost 3, r1c5 lost 3 and 7`
    fn losses(&self, removals: &[Removal]) -> String {
        let loss = |&variable: &Var| {
            let of_it = removals.iter().filter(|removal| removal.variable() == variable);
            let lost = of_it.fold(Domain::EMPTY, |lost, removal| lost | removal.removed);
            format!("{} lost {}", self.words.name(variable), self.words.set(variable, lost))
        };
        list(&tally(removals).1.iter().map(loss).collect::<Vec<_>>(), 5)
    }

    pub(super) fn propagated(&self) -> Narration {
        let (words, solver, options) = (self.words, self.solver, self.solver.options());
        let (values, variables) = tally(solver.inferred());
        let effect = match values {
            0 => "removed nothing".into(),
            _ => format!("removed {} from {}", words.count_removed(values), words.count_variables(variables.len())),
        };
        let method = self.method();
        let text = match latest_decision(words, solver) {
            Some(decision) => format!("{method} from {decision} {effect}. No domain is empty."),
            None if !options.searches() => format!("The queue is empty. In all, AC-3 {effect}."),
            None if solver.stats().revisions == 0 => format!("{method} has nothing to revise before the search."),
            None if solver.is_forward_checking() || options.waits_for_singletons() => {
                format!("Before the search, {} from the givens {effect}.", method.to_lowercase())
            }
            None => format!("Before the search, AC-3 on all arcs {effect}."),
        };
        Narration { text, detail: if values == 0 { String::new() } else { self.losses(solver.inferred()) + "." } }
    }

    /// The reasoning behind the latest pruning, if a whole all-different made it.
    fn argument(&self) -> Option<String> {
        Some(Absence::of(*self.solver.trail().last()?).argument(self.solver)?.tell(self.words))
    }

    /// Why the latest pruning happened: `no support in r4c5, which can only be 7 (both in row 4)`.
    fn lack_of_support(&self, arc: Arc, removed: Domain) -> String {
        let (words, csp) = (self.words, self.solver.csp());
        let Some(head) = arc.head() else {
            let held: Option<Vec<_>> =
                csp.others(arc).map(|other| Some((other, self.solver.assigned(other)?))).collect();
            let others = held
                .map_or_else(|| format!("any combination of {}", words.others(csp, arc)), |held| words.bindings(held));
            return format!("no support in {others} ({})", words.rule(csp, arc));
        };
        let (name, domain) = (words.name(head), self.solver.domains()[head]);
        let constraint = words.conflicts((arc.tail(), removed), (head, domain));
        match domain.single() {
            Some(slot) if self.solver.assigned(head).is_some() => {
                format!("no support in {} ({constraint})", words.binding(head, slot))
            }
            Some(slot) => format!("no support in {name}, which can only be {} ({constraint})", words.value(head, slot)),
            None => format!("no support in {name}'s domain {} ({constraint})", words.set(head, domain)),
        }
    }

    /// For a wide constraint, a sentence with the combinations that were found, after a space.
    fn combinations(&self, arc: Arc, revision: &Revision) -> String {
        let (words, csp) = (self.words, self.solver.csp());
        let found = |slot| {
            let support = csp.others(arc).zip(revision.support(slot)?);
            Some(format!("{} with {}", words.binding(arc.tail(), slot), words.bindings(support)))
        };
        let found: Vec<_> = revision.before.iter().filter(|_| arc.head().is_none()).filter_map(found).collect();
        match found.len() {
            0 => String::new(),
            1..=3 => format!(" Found: {}.", found.join("; ")),
            all => format!(" Found: {}; and {} more.", found[..2].join("; "), all - 2),
        }
    }

    pub(super) fn prune(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let (arc, revision) = (solver.arc()?, solver.revision()?);
        let (tail, removed) = (arc.tail(), revision.unsupported);
        let (name, left) = (words.name(tail), words.set(tail, solver.domains()[tail]));
        let reason = self.argument().unwrap_or_else(|| self.lack_of_support(arc, removed));
        let found = self.combinations(arc, revision);
        // The reason has spelled out a wide constraint, which is too long to say twice.
        let revising = arc.head().map_or("That".into(), |head| format!("Revising the arc {}", words.pair(tail, head)));
        let stops = !solver.is_forward_checking() && solver.domains()[tail].len() > 1;
        let stop = match stops && !solver.is_worth_requeuing(tail) {
            true => " That is more than one, so nothing joins the queue.",
            false => "",
        };
        Some(Narration {
            text: format!("Remove {} from {name}: {reason}.", words.values(tail, removed)),
            detail: format!("{revising} leaves {name} with {left}.{stop}{found}"),
        })
    }

    /// How the latest decision led to the latest pruning, if by a few others: `: it took 2 from A, which took 1 from B`.
    fn way_to_dead_end(&self) -> Option<String> {
        let (words, solver) = (self.words, self.solver);
        let decided = solver.branches(solver.frames().len().checked_sub(1)?).last()?.position;
        let chain = chain(solver, Absence::of(*solver.trail().last()?));
        let between = chain.get(1..chain.iter().position(|link| link.position(solver) == decided)?)?;
        let taking = |link: &Absence| {
            format!("took {} from {}", words.values(link.variable, link.values), words.name(link.variable))
        };
        let takings: Vec<_> = between.iter().rev().map(taking).collect();
        (1..=MAX_TOLD).contains(&takings.len()).then(|| format!(": it {}", takings.join(", which ")))
    }

    pub(super) fn wipeout(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let (arc, removed) = (solver.arc()?, solver.revision()?.unsupported);
        let (name, lost) = (words.name(arc.tail()), words.values(arc.tail(), removed));
        let verb = agree(removed.len(), "has", "have");
        let reason = self.argument().unwrap_or_else(|| format!("{lost} {verb} {}", self.lack_of_support(arc, removed)));
        let text = format!("Dead end: {name} has nothing left, since {reason}.");
        let mut detail = match latest_decision(words, solver) {
            Some(decision) => format!("So {decision} cannot stand{}.", self.way_to_dead_end().unwrap_or_default()),
            None => "Nothing was guessed, so there is no solution.".into(),
        };
        if solver.assigned(arc.tail()).is_some() {
            let role = if solver.csp().is_given(arc.tail()) { "a given" } else { "already assigned" };
            detail = format!("{name} is {role}, but AC-3 revises its arcs like any other. {detail}");
        }
        if self.size == StepSize::Search && solver.inferred().len() > 1 {
            let (values, variables) = tally(solver.inferred());
            let (values, variables) = (words.count_removed(values), words.count_variables(variables.len()));
            detail += &format!(" {} removed {values} from {variables} on the way.", self.method());
        }
        Some(Narration { text, detail: detail + &self.conflict_set_so_far() })
    }

    fn domains_of(&self, arc: Arc) -> String {
        let (words, solver) = (self.words, self.solver);
        let has =
            |variable| format!("{} has {}", words.name(variable), words.set(variable, solver.domains()[variable]));
        let shown = solver.csp().others(arc).filter(|_| !solver.csp().is_implied(arc));
        let each: Vec<_> = [arc.tail()].into_iter().chain(shown).map(has).collect();
        format!("{} ({}).", each.join("; "), words.rule(solver.csp(), arc))
    }

    /// `support in B`; for a whole all-different, what that comes to.
    fn support_in(&self, arc: Arc) -> String {
        let (words, csp) = (self.words, self.solver.csp());
        match csp.is_implied(arc) {
            true => format!("a place in some way to fill {}", words.rule(csp, arc)),
            false => format!("support in {}", words.others(csp, arc)),
        }
    }

    pub(super) fn arc(&self) -> Option<Narration> {
        let (words, arc) = (self.words, self.solver.arc()?);
        let (label, tail, noun) = (words.arc(self.solver.csp(), arc), words.name(arc.tail()), words.value_noun(1));
        let text = format!("Revise {label}: does every {noun} of {tail} have {}?", self.support_in(arc));
        Some(Narration { text, detail: self.warning().unwrap_or_else(|| self.domains_of(arc)) })
    }

    pub(super) fn keep(&self) -> Option<Narration> {
        let (words, arc) = (self.words, self.solver.arc()?);
        let (tail, noun) = (words.name(arc.tail()), words.value_noun(1));
        let text = format!("Every {noun} of {tail} has {}, so nothing is removed.", self.support_in(arc));
        let detail = match self.combinations(arc, self.solver.revision()?) {
            found if found.is_empty() => self.domains_of(arc),
            found => format!("The constraint is {}.{found}", words.rule(self.solver.csp(), arc)),
        };
        Some(Narration { text, detail })
    }

    pub(super) fn check(&self) -> Option<Narration> {
        let (words, solver, check) = (self.words, self.solver, self.solver.check()?);
        let (tried, against) = (words.binding(check.arc.tail(), check.slot), words.bindings(check.against.clone()));
        let verdict = match check.allowed {
            true => "allowed".into(),
            false => format!("not allowed ({})", broken_rule(words, solver, check.arc, check.slot, &check.against)),
        };
        let others = words.others(solver.csp(), check.arc);
        let detail = match (solver.revision(), check.arc.head()) {
            (None, _) => "Each value is tested against the assigned neighbors, until one conflicts.".into(),
            _ if check.allowed => format!("So {tried} has support, and stays."),
            (Some(revision), head) if revision.unsupported.contains(check.slot) => {
                format!(
                    "{others} {} nothing else, so {tried} has no support.",
                    if head.is_some() { "has" } else { "have" }
                )
            }
            (_, Some(_)) => format!("The next {} of {others} may still support it.", words.value_noun(1)),
            (_, None) => format!("The next combination of {others} may still support it."),
        };
        let detail = self.progress().map_or(detail, |Narration { text, detail }| format!("{text} {detail}"));
        Some(Narration { text: format!("Check {tried} against {against}: {verdict}."), detail })
    }
}
