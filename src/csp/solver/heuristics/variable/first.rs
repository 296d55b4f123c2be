use super::VariableHeuristic;

pub const HEURISTIC: VariableHeuristic = VariableHeuristic {
    title: "First",
    meaning: "The first that is unassigned.",
    tag: "",
    code: "the first",
    criteria: &[],
};
