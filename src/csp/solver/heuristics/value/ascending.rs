use super::ValueHeuristic;

pub const HEURISTIC: ValueHeuristic = ValueHeuristic {
    title: "Ascending",
    meaning: "In the order of the domain.",
    tag: "",
    code: "ascending",
    shuffles: false,
    scoring: None,
};
