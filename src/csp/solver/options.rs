//! Every option, with its values, its labels and when it applies.

use super::{ValueOrder, VariableOrder};
use crate::declare::{Field, OptionError, choices, options};

options! {
    /// How a run solves its problem. Start from [`Options::default`].
    Options as it {
        /// The method of solving.
        algorithm: Algorithm = Algorithm::Backtracking => Field::titled("Algorithm"),
        /// What backtracking infers after each assignment.
        inference: Inference = Inference::Mac => Field::titled("Inference").when(it.backtracks()),
        /// Which variable comes next.
        variable: VariableOrder = VariableOrder::MrvDegree => Field::titled("Next variable").when(it.searches()),
        /// In which order values are tried.
        value: ValueOrder = ValueOrder::Lcv => Field::titled("Value order").when(it.backtracks()),
        /// At a dead end, go straight back to the latest assignment that had a part in it.
        backjump: bool = false => Field::titled("Going back")
            .switch(["One at a time", "A dead end undoes the latest assignment."], ["Backjumping", "backjumping"])
            .when(it.backtracks() && !it.runs_ac3()),
        /// How arc consistency treats an all-different, such as a row of a Sudoku.
        alldiff: AllDifferent = AllDifferent::Pairs => Field::titled("All-different").when(it.runs_ac3()),
        /// What the queue of AC-3 holds.
        worklist: Worklist = Worklist::Arcs => Field::titled("Queue holds")
            .when(it.runs_ac3() && !it.waits_for_singletons())
            .convention(),
        /// What AC-3 takes from its queue next.
        queue: QueueOrder = QueueOrder::Fifo => Field::titled("Queue").when(it.runs_ac3()).convention(),
        /// What is waiting in the queue joins it again.
        duplicates: bool = false => Field::titled("Duplicates")
            .switch(["Off", "What is waiting is not queued again."], ["On", "duplicates"])
            .when(it.runs_ac3())
            .convention(),
        /// Which of the arcs into a variable join the queue when it shrinks.
        requeue: Requeue = Requeue::Others => Field::titled("Requeue")
            .when(it.runs_ac3() && it.holds() == Worklist::Arcs)
            .convention(),
        /// What is inferred before the search.
        preprocess: Preprocess = Preprocess::Full => Field::titled("Before the search")
            .when(it.backtracks() && it.runs_ac3())
            .convention(),
        /// What the degree of a variable counts.
        degree: Degree = Degree::Neighbors => Field::titled("Degree counts")
            .when(it.searches() && it.variable.heuristic().uses_degree())
            .convention(),
        /// “First”, in ties too, means first in an order that the seed decides.
        shuffle: bool = false => Field::titled("Which is first")
            .switch(
                ["As written", "“First” means first in the problem's own order; for a Sudoku, row by row."],
                ["Shuffled", "shuffled"],
            )
            .when(it.searches()),
        /// The chance, from 0 to 1, that a repair takes a random value.
        noise: f64 = 0.0 => Field::titled("Noise").when(it.repairs()),
        /// The same seed gives the same random choices, everywhere.
        seed: u64 = 0 => Field::titled("Seed").when(it.draws_lots()),
        /// The most assignments (no limit unless given) or repairs (10,000 unless given) before giving up.
        limit: Option<u64> = None => Field::titled("Limit").when(it.searches() || it.repairs()),
    }
}

choices! {
    /// The method of solving.
    Algorithm, "algorithm" {
        /// Assigns one variable at a time, and goes back on failure.
        Backtracking = "backtracking", "Backtracking", "";
        /// Removes values that have no support. It never guesses, so it may not solve.
        Ac3 = "ac3", "AC-3 only", "AC-3 only";
        /// Fills in everything, then repairs conflicts. It cannot prove that there is no solution.
        MinConflicts = "min-conflicts", "Min-conflicts", "Min-conflicts";
        /// Runs AC-3. Where that stalls, splits a domain in two and tries each half.
        Splitting = "splitting", "Domain splitting", "Domain splitting";
    }
}

choices! {
    /// What backtracking infers after each assignment.
    Inference, "inference" {
        /// After each assignment, runs AC-3 until nothing more can be pruned.
        Mac = "mac", "MAC", "MAC";
        /// After each assignment, prunes its unassigned neighbors, and no further.
        ForwardChecking = "fc", "Forward checking", "Forward checking";
        /// Domains never shrink; each value is tested against the assigned neighbors.
        None = "none", "None", "Backtracking";
        /// Forward checking that goes on from each variable that is left with one value.
        Singleton = "singleton", "Through singletons", "Singleton propagation";
    }
}

choices! {
    /// What AC-3 takes from its queue next.
    QueueOrder, "queue" {
        /// AC-3 takes the oldest first.
        Fifo = "fifo", "FIFO", "FIFO";
        /// AC-3 takes the newest first.
        Lifo = "lifo", "LIFO", "LIFO";
        /// AC-3 takes whichever comes first in the order of the full queue, whenever it joined.
        Ordered = "ordered", "In a fixed order", "ordered queue";
    }
}

choices! {
    /// How arc consistency treats an all-different.
    AllDifferent, "alldiff" {
        /// An all-different, such as a row, is a ≠ between each two of its variables.
        Pairs = "pairs", "As pairs", "pairs";
        /// It is also one constraint, which sees that a value has one place left, or that others need it.
        Whole = "whole", "As one constraint", "whole all-different";
    }
}

choices! {
    /// What the queue of AC-3 holds.
    Worklist, "worklist" {
        /// Each is revised when its turn comes.
        Arcs = "arcs", "Arcs", "queue of arcs";
        /// Taking a variable revises every arc into it. A variable that shrinks joins the queue.
        Variables = "variables", "Variables", "queue of variables";
        /// Taking a constraint revises its arcs. When a variable shrinks, every constraint on it joins.
        Constraints = "constraints", "Constraints", "queue of constraints";
    }
}

choices! {
    /// Which of the arcs into a variable join the queue when it shrinks.
    Requeue, "requeue" {
        /// The arcs into the variable that shrank, except that of the constraint just revised.
        Others = "others", "The other arcs", "requeue others";
        /// Every arc into the variable that shrank.
        All = "all", "All arcs", "requeue all";
        /// The arcs into the variable that shrank from all its unassigned neighbors.
        Unassigned = "unassigned", "From unassigned", "requeue unassigned";
    }
}

choices! {
    /// What is inferred before the search.
    Preprocess, "preprocess" {
        /// The search starts from what its inference makes of the whole problem.
        Full = "full", "Full inference", "full preprocessing";
        /// Before the search there is no AC-3, only forward checking from the givens.
        Givens = "givens", "From the givens only", "no AC-3 first";
    }
}

choices! {
    /// What the degree of a variable counts.
    Degree, "degree" {
        /// Each unassigned neighbor counts once.
        Neighbors = "neighbors", "Neighbors", "degree by neighbors";
        /// An unassigned neighbor counts once for each constraint that it shares.
        Constraints = "constraints", "Neighbors by constraint", "degree by constraints";
    }
}

impl Options {
    /// Refuses options that cannot go together. A run that is started with them all the same does not backjump.
    pub fn validate(&self) -> Result<(), OptionError> {
        if self.backjump && self.backtracks() && self.runs_ac3() {
            return Err(OptionError(format!(
                "backjump needs inference none or fc, not {}: it has to know which assignments removed a value, \
                 and AC-3 removes values through variables that are not assigned",
                self.inference.name()
            )));
        }
        Ok(())
    }

    pub(crate) fn backtracks(&self) -> bool {
        self.algorithm == Algorithm::Backtracking
    }

    pub(crate) fn splits(&self) -> bool {
        self.algorithm == Algorithm::Splitting
    }

    pub(crate) fn repairs(&self) -> bool {
        self.algorithm == Algorithm::MinConflicts
    }

    /// Whether there is a search tree.
    pub(crate) fn searches(&self) -> bool {
        self.backtracks() || self.splits()
    }

    /// Whether values are tested against assigned neighbors, with no domain ever shrinking.
    pub(crate) fn tests_values(&self) -> bool {
        self.backtracks() && self.inference == Inference::None
    }

    pub(crate) fn forward_checks(&self) -> bool {
        self.backtracks() && self.inference == Inference::ForwardChecking
    }

    /// Whether the seed makes a difference.
    fn draws_lots(&self) -> bool {
        self.repairs() || self.searches() && self.shuffle || self.backtracks() && self.value.heuristic().shuffles
    }

    /// Whether there is a queue.
    pub(crate) fn runs_ac3(&self) -> bool {
        match self.algorithm {
            Algorithm::Backtracking => matches!(self.inference, Inference::Mac | Inference::Singleton),
            Algorithm::Ac3 | Algorithm::Splitting => true,
            Algorithm::MinConflicts => false,
        }
    }

    pub(crate) fn revises(&self) -> bool {
        self.runs_ac3() || self.forward_checks()
    }

    /// Whether a revision requeues only if it leaves one value.
    pub(crate) fn waits_for_singletons(&self) -> bool {
        self.backtracks() && self.inference == Inference::Singleton
    }

    pub(crate) fn backjumps(&self) -> bool {
        self.backjump && self.backtracks() && !self.runs_ac3()
    }

    /// What the queue holds.
    pub(crate) fn holds(&self) -> Worklist {
        if self.runs_ac3() && !self.waits_for_singletons() { self.worklist } else { Worklist::Arcs }
    }

    /// The counters that can move.
    pub(crate) fn counters(&self) -> Vec<&'static str> {
        let search = ["tried", "assignments", "backtracks", "guesses", "checks"];
        match self.algorithm {
            Algorithm::MinConflicts => vec!["repairs"],
            Algorithm::Ac3 => vec!["revisions", "checks", "prunings"],
            Algorithm::Backtracking if self.tests_values() => search.into(),
            Algorithm::Backtracking | Algorithm::Splitting => [&search[..], &["revisions", "prunings"]].concat(),
        }
    }

    /// What the solver's level along a timeline is.
    pub(crate) fn level(&self) -> &'static str {
        match self.algorithm {
            Algorithm::Backtracking | Algorithm::Splitting => "depth",
            Algorithm::Ac3 => "queue length",
            Algorithm::MinConflicts => "conflicts",
        }
    }

    pub(crate) fn effective_limit(&self) -> u64 {
        self.limit.unwrap_or(if self.repairs() { 10_000 } else { u64::MAX })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bad_option_names_the_choices() {
        let message = |words| Options::from_words(words).unwrap_err().to_string();
        assert_eq!(message("inference=ac"), "inference must be one of mac, fc, none, singleton, not \"ac\"");
        assert!(message("speed=3").starts_with("an option must be one of algorithm, inference"));
        assert!(message("seed=-1").starts_with("seed must be a whole number"));
        assert!(message("backjump").starts_with("backjump needs inference none or fc, not mac: "));
        for noise in ["noise", "noise=.", "noise=1.5", "noise=-0.1", "noise=NaN", "noise=0,1"] {
            assert!(message(noise).starts_with("noise must be a decimal number"));
        }
    }
}
