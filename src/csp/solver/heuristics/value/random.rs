use super::ValueHeuristic;

pub const HEURISTIC: ValueHeuristic = ValueHeuristic {
    title: "Random",
    meaning: "In an order that the seed decides.",
    tag: "random values",
    code: "random",
    shuffles: true,
    scoring: None,
};
