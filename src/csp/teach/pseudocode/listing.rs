//! The text of the pseudocode, for each choice of options.

use crate::csp::solver::{Algorithm, Inference, Options, QueueOrder, ValueOrder, VariableOrder};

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
    Loop,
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

type Listing = Vec<(u8, &'static str, Role)>;

fn backtrack(options: &Options) -> Listing {
    let select = match options.variable {
        VariableOrder::MrvDegree => "var ← Select-Unassigned-Variable: MRV, then degree",
        VariableOrder::Mrv => "var ← Select-Unassigned-Variable: MRV",
        VariableOrder::Degree => "var ← Select-Unassigned-Variable: degree",
        VariableOrder::First => "var ← Select-Unassigned-Variable: the first",
    };
    let order = match options.value {
        ValueOrder::Lcv => "for each value in Order-Domain-Values: LCV",
        ValueOrder::Ascending => "for each value in Order-Domain-Values: ascending",
        ValueOrder::Random => "for each value in Order-Domain-Values: random",
    };
    let inference = match options.inference {
        Inference::Mac => Some((
            "if AC-3(all arcs) succeeds: Backtrack()",
            "if AC-3(arcs from unassigned neighbors into var) succeeds",
        )),
        Inference::ForwardChecking => {
            Some(("if Forward-Check(each given) succeeds: Backtrack()", "if Forward-Check(var) succeeds"))
        }
        Inference::None => None,
    };
    let mut lines = Vec::new();
    if let Some((prepare, _)) = inference {
        lines.extend([(0, "Backtracking-Search()", Role::Other), (1, prepare, Role::Prepare)]);
    }
    lines.extend([
        (0, "Backtrack()", Role::Other),
        (1, "if every variable is assigned: return success", Role::Complete),
        (1, select, Role::Select),
        (1, order, Role::Order),
    ]);
    lines.extend(match inference {
        Some((_, infer)) => [
            (2, "assign var = value", Role::Assign),
            (2, infer, Role::Infer),
            (3, "if Backtrack() succeeds: return success", Role::Other),
            (2, "unassign var and restore the domains", Role::Undo),
        ],
        None => [
            (2, "if value agrees with every assigned neighbor", Role::Test),
            (3, "assign var = value", Role::Assign),
            (3, "if Backtrack() succeeds: return success", Role::Other),
            (3, "unassign var", Role::Undo),
        ],
    });
    lines.push((1, "return failure", Role::Fail));
    lines
}

fn ac3(options: &Options) -> Listing {
    let take = match options.queue {
        QueueOrder::Fifo => "(Xi, Xj) ← take the oldest arc",
        QueueOrder::Lifo => "(Xi, Xj) ← take the newest arc",
    };
    let requeue = match options.duplicates {
        true => "queue (Xk, Xi) for each neighbor Xk ≠ Xj",
        false => "queue (Xk, Xi) for each neighbor Xk ≠ Xj, unless waiting",
    };
    vec![
        (0, "AC-3(queue)", Role::Other),
        (1, "while the queue is not empty", Role::Loop),
        (2, take, Role::TakeArc),
        (2, "if Revise(Xi, Xj)", Role::CallRevise),
        (3, "if Di is empty: return failure", Role::Empty),
        (3, requeue, Role::Requeue),
        (1, "return success", Role::Consistent),
    ]
}

const FORWARD_CHECK: &[(u8, &str, Role)] = &[
    (0, "Forward-Check(Xj)", Role::Other),
    (1, "for each unassigned neighbor Xi of Xj", Role::TakeArc),
    (2, "Revise(Xi, Xj)", Role::CallRevise),
    (2, "if Di is empty: return failure", Role::Empty),
    (1, "return success", Role::Consistent),
];

const REVISE: &[(u8, &str, Role)] = &[
    (0, "Revise(Xi, Xj)", Role::Other),
    (1, "for each x in Di", Role::EachValue),
    (2, "if no y in Dj is allowed with x", Role::Support),
    (3, "remove x from Di", Role::Remove),
    (1, "return whether Di shrank", Role::Revised),
];

fn min_conflicts(options: &Options) -> Listing {
    let repair = match options.noise > 0.0 {
        true => "var ← a value with fewest conflicts, or by noise any value",
        false => "var ← a value with fewest conflicts",
    };
    vec![
        (0, "Min-Conflicts(limit)", Role::Other),
        (1, "for each variable that is not given", Role::Other),
        (2, "give it a value with fewest conflicts so far", Role::Place),
        (1, "repeat", Role::Other),
        (2, "if no pair conflicts: return success", Role::Complete),
        (2, "if limit repairs have been made: give up", Role::Fail),
        (2, "var ← a conflicted variable, at random", Role::Pick),
        (2, repair, Role::Repair),
    ]
}

pub fn listing(options: &Options) -> Listing {
    match (options.algorithm, options.inference) {
        (Algorithm::MinConflicts, _) => min_conflicts(options),
        (Algorithm::Ac3, _) => [&ac3(options), REVISE].concat(),
        (_, Inference::Mac) => [&backtrack(options), &ac3(options), REVISE].concat(),
        (_, Inference::ForwardChecking) => [&backtrack(options), FORWARD_CHECK, REVISE].concat(),
        (_, Inference::None) => backtrack(options),
    }
}
