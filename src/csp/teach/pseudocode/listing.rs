//! The text of the pseudocode, for the rules in force.

use crate::csp::solver::{Options, Preprocess, QueueOrder, Requeue, Solver, Worklist};

/// What a line does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Other,
    Prepare,
    Complete,
    Select,
    Order,
    Test,
    Assign,
    Infer,
    Undo,
    Fail,
    Jump,
    Loop,
    TakeItem,
    TakeArc,
    CallRevise,
    Empty,
    Requeue,
    Consistent,
    EachValue,
    Support,
    Remove,
    Revised,
    Place,
    Pick,
    Repair,
}

#[derive(Default)]
pub struct Listing {
    /// Each with its indent.
    pub lines: Vec<(u8, String, Role)>,
    /// Whether an arc is a variable and a constraint, and not two variables.
    wide: bool,
}

impl Listing {
    pub fn of(solver: &Solver) -> Self {
        let (options, csp) = (solver.options(), solver.csp());
        let mut listing = Self { wide: !csp.wide_constraints().is_empty(), ..Self::default() };
        if options.repairs() {
            listing.min_conflicts(options);
        }
        if options.searches() {
            listing.backtrack(options);
        }
        // Where forward checking comes only before the search, its place goes to AC-3 afterwards.
        if options.revises() && solver.is_forward_checking() {
            listing.forward_check();
        } else if options.revises() {
            listing.ac3(options);
        }
        if options.revises() {
            listing.revise();
        }
        if csp.arcs().iter().any(|&arc| csp.is_implied(arc)) {
            listing.add(1, "(an all-different needs no checks: a matching tells)", Role::Other);
        }
        listing
    }

    fn add(&mut self, indent: u8, text: impl Into<String>, role: Role) {
        self.lines.push((indent, text.into(), role));
    }

    fn arc(&self) -> &'static str {
        if self.wide { "(Xi, C)" } else { "(Xi, Xj)" }
    }

    fn backtrack(&mut self, options: &Options) {
        let (entry, call) =
            if options.splits() { ("Domain-Splitting()", "Split()") } else { ("Backtracking-Search()", "Backtrack()") };
        if options.revises() {
            self.add(0, entry, Role::Other);
            self.add(1, format!("if {} succeeds: {call}", preprocessing(options)), Role::Prepare);
        }
        self.add(0, call, Role::Other);
        let complete = if options.splits() { "domain has one value" } else { "variable is assigned" };
        self.add(1, format!("if every {complete}: return success"), Role::Complete);
        self.add(1, format!("var ← Select-Unassigned-Variable: {}", options.variable.heuristic().code), Role::Select);
        let recurse = format!("if {call} succeeds: return success");
        if options.splits() {
            self.add(1, "for each half of the domain of var", Role::Order);
            self.add(2, "narrow var to that half", Role::Assign);
        } else {
            self.add(
                1,
                format!("for each value in Order-Domain-Values: {}", options.value.heuristic().code),
                Role::Order,
            );
        }
        if options.tests_values() {
            let test = if self.wide {
                "breaks no constraint with the assignment"
            } else {
                "agrees with every assigned neighbor"
            };
            self.add(2, format!("if value {test}"), Role::Test);
            self.add(3, "assign var = value", Role::Assign);
            self.add(3, recurse, Role::Other);
            self.add(3, "unassign var", Role::Undo);
        } else {
            if options.backtracks() {
                self.add(2, "assign var = value", Role::Assign);
            }
            self.add(2, format!("if {} succeeds", inference(options)), Role::Infer);
            self.add(3, recurse, Role::Other);
            if options.backjumps() {
                self.add(2, "else add what pruned the empty domain to Conflicts(var)", Role::Other);
            }
            self.add(
                2,
                if options.splits() { "restore the domains" } else { "unassign var and restore the domains" },
                Role::Undo,
            );
        }
        if options.backjumps() {
            self.backjump(options);
        } else {
            self.add(1, "return failure", Role::Fail);
        }
    }

    fn backjump(&mut self, options: &Options) {
        if options.tests_values() {
            self.add(3, "if jumping past var: return failure", Role::Other);
            self.add(2, "else add those it conflicts with to Conflicts(var)", Role::Other);
            self.add(1, "no value is left", Role::Fail);
        } else {
            self.add(2, "if jumping past var: return failure", Role::Other);
            self.add(1, "add what pruned var to Conflicts(var)", Role::Fail);
        }
        self.add(1, "jump to the latest in Conflicts(var), with the rest", Role::Jump);
    }

    fn ac3(&mut self, options: &Options) {
        let (arc, unless) = (self.arc(), if options.duplicates { "" } else { ", unless waiting" });
        let turn = match options.queue {
            QueueOrder::Fifo => "oldest",
            QueueOrder::Lifo => "newest",
            QueueOrder::Ordered => "first",
        };
        self.add(0, "AC-3(queue)", Role::Other);
        self.add(1, "while the queue is not empty", Role::Loop);
        let (indent, joins) = match options.holds() {
            Worklist::Arcs => {
                self.add(2, format!("{arc} ← take the {turn} arc"), Role::TakeArc);
                (2, self.arcs_to_requeue(options))
            }
            Worklist::Variables => {
                self.add(2, format!("Xj ← take the {turn} variable"), Role::TakeItem);
                self.add(2, format!("for each arc {arc} into Xj"), Role::TakeArc);
                (3, "Xi")
            }
            Worklist::Constraints => {
                self.add(2, format!("C ← take the {turn} constraint"), Role::TakeItem);
                self.add(2, format!("for each arc {arc} of C"), Role::TakeArc);
                (3, "every constraint on Xi")
            }
        };
        self.add(indent, format!("if Revise{arc}"), Role::CallRevise);
        self.add(indent + 1, "if Di is empty: return failure", Role::Empty);
        if options.waits_for_singletons() {
            self.add(indent + 1, "if Di has one value", Role::Other);
        }
        self.add(
            indent + 1 + u8::from(options.waits_for_singletons()),
            format!("queue {joins}{unless}"),
            Role::Requeue,
        );
        self.add(1, "return success", Role::Consistent);
    }

    fn arcs_to_requeue(&self, options: &Options) -> &'static str {
        match (options.requeue, self.wide) {
            (Requeue::Others, false) => "(Xk, Xi) for each neighbor Xk ≠ Xj",
            (Requeue::All, false) => "(Xk, Xi) for each neighbor Xk",
            (Requeue::Unassigned, false) => "(Xk, Xi) for each unassigned neighbor Xk",
            (Requeue::Others, true) => "each arc into Xi but those of C",
            (Requeue::All, true) => "each arc into Xi",
            (Requeue::Unassigned, true) => "each arc into Xi with an unassigned tail",
        }
    }

    fn forward_check(&mut self) {
        let each = if self.wide { "C on Xj with one unassigned variable Xi" } else { "unassigned neighbor Xi of Xj" };
        self.add(0, "Forward-Check(Xj)", Role::Other);
        self.add(1, format!("for each {each}"), Role::TakeArc);
        self.add(2, format!("Revise{}", self.arc()), Role::CallRevise);
        self.add(2, "if Di is empty: return failure", Role::Empty);
        self.add(1, "return success", Role::Consistent);
    }

    fn revise(&mut self) {
        let support = if self.wide { "combination of C's other variables" } else { "y in Dj" };
        self.add(0, format!("Revise{}", self.arc()), Role::Other);
        self.add(1, "for each x in Di", Role::EachValue);
        self.add(2, format!("if no {support} is allowed with x"), Role::Support);
        self.add(3, "remove x from Di", Role::Remove);
        self.add(1, "return whether Di shrank", Role::Revised);
    }

    fn min_conflicts(&mut self, options: &Options) {
        let (solved, noise) = (if self.wide { "constraint is broken" } else { "pair conflicts" }, options.noise > 0.0);
        self.add(0, "Min-Conflicts(limit)", Role::Other);
        self.add(1, "for each variable that is not given", Role::Other);
        self.add(2, "give it a value with fewest conflicts so far", Role::Place);
        self.add(1, "repeat", Role::Other);
        self.add(2, format!("if no {solved}: return success"), Role::Complete);
        self.add(2, "if limit repairs have been made: give up", Role::Fail);
        self.add(2, "var ← a conflicted variable, at random", Role::Pick);
        let by_noise = if noise { ", or by noise any value" } else { "" };
        self.add(2, format!("var ← a value with fewest conflicts{by_noise}"), Role::Repair);
    }
}

fn preprocessing(options: &Options) -> &'static str {
    match options.holds() {
        _ if options.forward_checks() || options.backtracks() && options.preprocess == Preprocess::Givens => {
            "Forward-Check(each given)"
        }
        _ if options.waits_for_singletons() => "AC-3(arcs from unassigned neighbors into givens)",
        Worklist::Arcs => "AC-3(all arcs)",
        Worklist::Variables => "AC-3(all variables)",
        Worklist::Constraints => "AC-3(all constraints)",
    }
}

fn inference(options: &Options) -> &'static str {
    match options.holds() {
        _ if options.forward_checks() => "Forward-Check(var)",
        Worklist::Arcs if options.splits() => "AC-3(arcs into var)",
        Worklist::Arcs => "AC-3(arcs from unassigned neighbors into var)",
        Worklist::Variables => "AC-3(var)",
        Worklist::Constraints => "AC-3(constraints on var)",
    }
}
