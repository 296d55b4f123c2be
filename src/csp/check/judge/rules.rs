//! The options, as far as the checker has rules of its own for them.
//!
//! Whatever is not named here is refused by name. So a heuristic or an option that is added to the solver is never
//! judged by the rules of another.

use crate::csp::check::CheckError;
use crate::csp::check::log::Method;
use crate::csp::model::Csp;
use crate::csp::solver::{AllDifferent, Degree, Options, Preprocess, QueueOrder, Requeue, Worklist};
use crate::csp::words::Mistake;
use crate::declare::{Declared, Field};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inference {
    None,
    ForwardChecking,
    Singleton,
    Mac,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableRule {
    First,
    Mrv,
    Degree,
    MrvDegree,
    DomDeg,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueRule {
    Ascending,
    Lcv,
    Any,
}

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub options: Options,
    pub method: Method,
    pub inference: Inference,
    pub variable: VariableRule,
    pub value: ValueRule,
    /// The rules of a program that makes this mistake, to see whether a log follows those.
    pub mistake: Option<Mistake>,
}

const METHODS: [(&str, Method); 2] = [("backtracking", Method::Search), ("ac3", Method::Ac3)];
const INFERENCES: [(&str, Inference); 4] = [
    ("none", Inference::None),
    ("fc", Inference::ForwardChecking),
    ("singleton", Inference::Singleton),
    ("mac", Inference::Mac),
];
const SELECTIONS: [(&str, VariableRule); 5] = [
    ("first", VariableRule::First),
    ("mrv-degree", VariableRule::MrvDegree),
    ("mrv", VariableRule::Mrv),
    ("degree", VariableRule::Degree),
    ("dom-deg", VariableRule::DomDeg),
];
const ORDERS: [(&str, ValueRule); 3] =
    [("ascending", ValueRule::Ascending), ("lcv", ValueRule::Lcv), ("random", ValueRule::Any)];
/// The other options that are followed, or that make no difference to what is right.
const KNOWN: [&str; 10] =
    ["alldiff", "worklist", "queue", "duplicates", "requeue", "preprocess", "degree", "shuffle", "seed", "limit"];

/// The values of an option that the checker has rules for, if it is one of those that make up an algorithm.
pub fn checkable(option: &str) -> Option<Vec<&'static str>> {
    Some(match option {
        "algorithm" => METHODS.map(|(name, _)| name).into(),
        "inference" => INFERENCES.map(|(name, _)| name).into(),
        "variable" => SELECTIONS.map(|(name, _)| name).into(),
        "value" => ORDERS.map(|(name, _)| name).into(),
        _ => return None,
    })
}

fn look_up<T: Copy>(table: &[(&str, T)], name: &str) -> T {
    // An option that does not apply may have any value.
    table.iter().find(|(known, _)| *known == name).unwrap_or(&table[0]).1
}

fn refusal(field: &Field) -> Option<String> {
    let Field { name, value, .. } = field;
    match checkable(name) {
        Some(known) => (field.applies && !known.contains(&&**value))
            .then(|| format!("the checker has no rules for {name} {value}, only for {}", known.join(", "))),
        None => (field.stands_out() && !KNOWN.contains(&&**name))
            .then(|| format!("the checker has no rules for {name}; turn it off in the program and here")),
    }
}

impl Rules {
    pub fn new(options: &Options) -> Result<Self, CheckError> {
        if let Some(refusal) = options.fields().iter().find_map(refusal) {
            return Err(CheckError(refusal));
        }
        Ok(Self {
            options: *options,
            method: look_up(&METHODS, options.algorithm.name()),
            inference: look_up(&INFERENCES, options.inference.name()),
            variable: look_up(&SELECTIONS, options.variable.name()),
            value: look_up(&ORDERS, options.value.name()),
            mistake: None,
        })
    }

    pub fn makes(&self, mistake: Mistake) -> bool {
        self.mistake == Some(mistake)
    }

    pub fn has_mrv(&self) -> bool {
        matches!(self.variable, VariableRule::Mrv | VariableRule::MrvDegree)
    }

    pub fn has_degree(&self) -> bool {
        matches!(self.variable, VariableRule::Degree | VariableRule::MrvDegree)
    }

    pub fn needs_degrees(&self) -> bool {
        self.has_degree() || self.variable == VariableRule::DomDeg
    }

    pub fn has_queue(&self) -> bool {
        self.method == Method::Search && matches!(self.inference, Inference::Singleton | Inference::Mac)
    }

    pub fn has_whole_all_different(&self) -> bool {
        self.options.alldiff == AllDifferent::Whole && (self.has_queue() || self.method == Method::Ac3)
    }

    pub fn counts_constraints(&self) -> bool {
        self.options.degree == Degree::Constraints
    }

    pub fn starts_from_givens(&self) -> bool {
        !self.has_queue() || self.options.preprocess == Preprocess::Givens
    }

    pub fn worklist(&self) -> Worklist {
        if self.inference == Inference::Mac { self.options.worklist } else { Worklist::Arcs }
    }

    /// What an inference removes mostly does not depend on the order of its arcs. Where it does, the checker takes
    /// them first in, first out, and gives a sentence that says so.
    pub fn caveat(&self, csp: &Csp) -> Result<Option<String>, CheckError> {
        let skips_arcs = self.worklist() == Worklist::Arcs && self.options.requeue == Requeue::Others;
        let cause = match self.inference {
            _ if !self.has_queue() => return Ok(None),
            Inference::Singleton if !csp.wide_constraints().is_empty() => "inference singleton on wide constraints",
            Inference::Mac if self.starts_from_givens() && skips_arcs => "preprocess givens with requeue others",
            _ => return Ok(None),
        };
        let depends = format!("under {cause}, what is removed depends on the order of the arcs");
        if self.options.queue != QueueOrder::Fifo || self.options.duplicates {
            return Err(CheckError(format!("{depends}, and the checker follows only queue fifo without duplicates")));
        }
        Ok(Some(format!("Note that {depends}; they were taken first in, first out.")))
    }
}
