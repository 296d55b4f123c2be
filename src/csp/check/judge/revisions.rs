//! The rules for the log of AC-3 alone.

use super::board::{Board, Loss};
use super::fault::{Reason, Ruling, Wall};
use super::support::supported;
use crate::csp::check::log::{Ending, Revision, Step};
use crate::csp::model::{ArcId, Domain, Var};
use crate::csp::words::Mistake;

#[derive(Clone, Debug)]
pub struct Revisions {
    pub board: Board,
    pub emptied: Option<Var>,
    /// The latest revision.
    pub latest: Option<Loss>,
    pub count: u32,
    pub prunings: u64,
    revised: Vec<bool>,
    /// How often an arc has come again, and how often although its tail had never shrunk.
    pub repeats: u32,
    pub inward_repeats: u32,
    /// Every arc has been found consistent, and so will stay.
    settled: bool,
}

impl Revisions {
    pub fn new(board: Board) -> Self {
        Self {
            emptied: board.csp.empty_domains().first().copied(),
            latest: None,
            count: 0,
            prunings: 0,
            revised: vec![false; board.csp.arcs().len()],
            repeats: 0,
            inward_repeats: 0,
            settled: false,
            board,
        }
    }

    pub fn judge(&mut self, step: &Step) -> Ruling {
        match (step, self.emptied) {
            (Step::End(Ending::Failed), Some(_)) => Ok(()),
            (_, Some(emptied)) => Err(Reason::DeadEnd(Wall::Emptied(emptied))),
            (Step::Revise(revision), _) if self.board.rules.makes(Mistake::PrunedHead) => {
                self.revise(&revision.turned())
            }
            (Step::Revise(revision), _) => self.revise(revision),
            (Step::End(Ending::Failed), _) if self.board.csp.clashes().is_empty() => Err(Reason::NoEmptyDomain),
            // Givens that clash end any algorithm at once.
            (Step::End(Ending::Failed), _) => Ok(()),
            (&Step::End(ending), _) => self.end(ending),
            _ => Err(Reason::NoArc(None)),
        }
    }

    /// The values of an arc's tail that have no support.
    pub fn unsupported(&mut self, id: ArcId) -> Domain {
        let Board { csp, domains, effort, .. } = &mut self.board;
        let arc = csp.arcs()[id];
        domains[arc.tail()] - supported(csp, arc, domains, effort)
    }

    /// The arcs that a line can mean: those over just its variables, or else those over these and more.
    fn arcs(&self, Revision { tail, others, .. }: &Revision) -> Vec<ArcId> {
        let csp = &self.board.csp;
        let covers = |&id: &ArcId| others.iter().all(|&other| csp.others(csp.arcs()[id]).any(|own| own == other));
        let ids = csp.arcs_between(*tail, others[0]).filter_map(|arc| csp.arc_on(*tail, arc.constraint()));
        let (exact, wider): (Vec<_>, Vec<_>) =
            ids.filter(covers).partition(|&id| csp.others(csp.arcs()[id]).all(|own| others.contains(&own)));
        if exact.is_empty() { wider } else { exact }
    }

    fn revise(&mut self, revision: &Revision) -> Ruling {
        let mut first_reason = None;
        for arc in self.arcs(revision) {
            match self.compare(arc, revision) {
                Ok(()) => {
                    self.apply(arc, revision);
                    return Ok(());
                }
                Err(reason) => first_reason = first_reason.or(Some(reason)),
            }
        }
        let Revision { tail, ref others, .. } = *revision;
        let apart = others.iter().find(|&&other| !self.board.csp.are_neighbors(tail, other));
        Err(first_reason.unwrap_or(Reason::NoArc(Some((tail, *apart.unwrap_or(&others[0]))))))
    }

    fn compare(&mut self, arc: ArcId, &Revision { tail, removed, stray, .. }: &Revision) -> Ruling {
        let (absent, unsupported) = (removed - self.board.domains[tail], self.unsupported(arc));
        if stray || !absent.is_empty() {
            Err(Reason::NotInDomain { arc, values: absent })
        } else if !(removed - unsupported).is_empty() {
            Err(Reason::HasSupport { arc, values: removed - unsupported })
        } else if removed != unsupported {
            Err(Reason::HasNoSupport { arc, values: unsupported - removed })
        } else {
            Ok(())
        }
    }

    fn apply(&mut self, arc: ArcId, &Revision { tail, removed, .. }: &Revision) {
        self.count += 1;
        let again = std::mem::replace(&mut self.revised[arc], true);
        self.repeats += u32::from(again);
        self.inward_repeats += u32::from(again && self.board.domains[tail] == self.board.csp.domains()[tail]);
        let loss = Loss { variable: tail, values: removed, arc: Some(arc) };
        self.latest = Some(loss);
        if !removed.is_empty() {
            self.board.remove(loss);
            self.prunings += removed.len() as u64;
            self.emptied = Some(tail).filter(|_| self.board.domains[tail].is_empty());
        }
    }

    fn end(&mut self, ending: Ending) -> Ruling {
        for arc in 0..if self.settled { 0 } else { self.revised.len() } {
            let values = self.unsupported(arc);
            if !values.is_empty() {
                return Err(Reason::Inconsistent { arc, values });
            }
        }
        self.settled = true;
        let several = self.board.domains.iter().position(|domain| domain.len() > 1);
        several.filter(|_| ending == Ending::Solved).map_or(Ok(()), |variable| Err(Reason::Several(variable)))
    }

    pub fn bytes(&self) -> usize {
        self.board.bytes() + self.revised.len()
    }
}
