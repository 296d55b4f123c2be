use super::VariableHeuristic;
use super::degree::MostNeighbors;
use super::mrv::FewestValues;

pub const HEURISTIC: VariableHeuristic = VariableHeuristic {
    title: "MRV, then degree",
    meaning: "Fewest remaining values; ties go to the most unassigned neighbors.",
    tag: "MRV + degree",
    code: "MRV, then degree",
    criteria: &[&FewestValues, &MostNeighbors],
};
