use super::Words;
use crate::declare::named;

named! {
    /// A misunderstanding that a wrong answer points to.
    Mistake, "mistake" {
        /// AC-3 that never requeues.
        NoRequeue = "no-requeue",
        /// Requeuing (i, k) instead of (k, i).
        ReversedArc = "reversed-arc",
        /// Pruning the head of the arc.
        PrunedHead = "pruned-head",
        /// Forward checking that never looks for an empty domain.
        MissedWipeout = "missed-wipeout",
        /// Forward checking that goes past the neighbors.
        PastNeighbors = "past-neighbors",
        /// Taking the most remaining values.
        ReversedMrv = "reversed-mrv",
        /// Taking the fewest unassigned neighbors.
        ReversedDegree = "reversed-degree",
        /// Taking the most constraining value.
        ReversedLcv = "reversed-lcv",
        /// LCV that counts assigned neighbors.
        LcvCountsAssigned = "lcv-counts-assigned",
        /// Domains not restored on backtracking.
        NotRestored = "not-restored",
        /// Going back to the cause of a dead end, past a variable with values to try.
        Backjump = "backjump",
        /// LCV that scores all values alike.
        FlatLcv = "flat-lcv",
        /// AC-3 that does not start with every arc.
        MissingArc = "missing-arc",
        /// Removing from a domain in a loop over it.
        RemovedInLoop = "removed-in-loop",
    }
}

impl Mistake {
    /// What the student did, and the rule.
    pub(crate) fn lesson(self, words: Words) -> String {
        let (variable, value, values) = (words.variable_noun(1), words.value_noun(1), words.value_noun(2));
        match self {
            Self::NoRequeue => {
                "You queued nothing; when a domain shrinks, the arcs into it must be revised again.".into()
            }
            Self::ReversedArc => {
                format!("You queued an arc out of the {variable} that shrank; it is the arcs into it that join.")
            }
            Self::PrunedHead => "You removed values from the head of the arc; only the tail loses values.".into(),
            Self::MissedWipeout => "You went on past an empty domain; forward checking is there to stop at one.".into(),
            Self::PastNeighbors => "You went past the neighbors; forward checking looks only one step ahead.".into(),
            Self::ReversedMrv => {
                format!("You chose the most {values} left; MRV takes the fewest, so as to fail early.")
            }
            Self::ReversedDegree => {
                "You chose the fewest unassigned neighbors; the degree heuristic takes the most.".into()
            }
            Self::ReversedLcv => {
                format!("You chose the most constraining {value}; LCV takes the least, to keep options open.")
            }
            Self::LcvCountsAssigned => {
                "That wins only if assigned neighbors count too; LCV counts the unassigned alone.".into()
            }
            Self::NotRestored => {
                "You left the domain empty; undoing an assignment puts back all that it pruned.".into()
            }
            Self::FlatLcv => format!("You took the {values} as they come; LCV puts the least constraining first."),
            Self::MissingArc => "You never revised this arc; AC-3 starts with every arc, in both directions.".into(),
            Self::RemovedInLoop => {
                format!("You stepped over the {value} after one that you removed; each must be tested.")
            }
            Self::Backjump => {
                "You jumped back to a cause; backtracking undoes assignments in order, newest first.".into()
            }
        }
    }
}
