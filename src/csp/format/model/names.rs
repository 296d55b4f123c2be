//! What the names of a model stand for.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::cursor::{Cursor, Result};
use super::declarations::Values;
use super::expression::Type;
use super::lists::Name;
use super::token::Kind;
use crate::csp::model::{Shared, Value, Var, Variable};
use crate::input::{ParseError, quoted};

const MAX_LENGTH: usize = 40;
const MAX_NAMED_VALUES: usize = 4096;

pub struct Declared {
    pub variable: Variable,
    pub of: Type,
    /// The number, or the code of the name, in each slot.
    pub codes: Shared<[i64]>,
}

pub struct Names {
    pub variables: Vec<Declared>,
    numbers: HashMap<String, Var>,
    /// A named value has one code in every set that holds it. Codes ascend in the order that the sets declare.
    codes: HashMap<String, i64>,
    /// The values from this code on have no place in that order, because two sets disagree.
    pub first_unordered: i64,
}

impl Names {
    pub fn new(cursor: &Cursor, declared: Vec<(Name, Values)>) -> Result<Self> {
        let (mut seen, mut lists) = (HashMap::<&str, usize>::new(), Vec::new());
        for (name, values) in &declared {
            let names = values.iter().filter_map(|value| if let Value::Name(name) = value { Some(name) } else { None });
            if let Some(long) = names.clone().chain([&name.text]).find(|name| name.chars().count() > MAX_LENGTH) {
                let cause = format!("{} is too long: a name may have up to {MAX_LENGTH} characters", quoted(long));
                return Err(cursor.error(name.at, cause));
            }
            let mut number = |name| {
                let next = seen.len();
                *seen.entry(name).or_insert(next)
            };
            lists.push(names.map(|name| number(name)).collect::<Vec<_>>());
            if seen.len() > MAX_NAMED_VALUES {
                return Err(cursor.error(name.at, format!("a model may have up to {MAX_NAMED_VALUES} named values")));
            }
        }
        let (ranks, first_unordered) = merged_order(&lists, seen.len());
        let codes: HashMap<String, i64> = seen.into_iter().map(|(name, number)| (name.into(), ranks[number])).collect();
        let variables = declared.into_iter().map(|(name, values)| {
            let code = |value: &Value| match value {
                Value::Number(number) => *number,
                Value::Name(name) => codes[name],
            };
            let of = if matches!(values[0], Value::Name(_)) { Type::Name } else { Type::Number };
            Declared { of, codes: values.iter().map(code).collect(), variable: Variable { name: name.text, values } }
        });
        let mut names = Self { variables: variables.collect(), numbers: HashMap::new(), codes, first_unordered };
        names.number_first(&[]);
        Ok(names)
    }

    /// Numbers these variables first, and the others after them as they were.
    pub fn number_first(&mut self, first: &[Var]) {
        let place = |variable| first.iter().position(|&listed| listed == variable).unwrap_or(first.len());
        let mut variables: Vec<_> = std::mem::take(&mut self.variables).into_iter().enumerate().collect();
        variables.sort_by_cached_key(|&(variable, _)| place(variable));
        self.variables = variables.into_iter().map(|(_, declared)| declared).collect();
        self.numbers = self.variables.iter().map(|declared| declared.variable.name.clone()).zip(0..).collect();
    }

    pub fn variable(&self, name: &str) -> Option<Var> {
        self.numbers.get(name).copied()
    }

    /// The code of a named value.
    pub fn value(&self, name: &str) -> Option<i64> {
        self.codes.get(name).copied()
    }

    pub fn name(&self, variable: Var) -> &str {
        &self.variables[variable].variable.name
    }

    /// The named values with these codes, in their order.
    pub fn values_in_order(&self, codes: &HashSet<i64>) -> Vec<&str> {
        let mut values: Vec<_> = self.codes.iter().filter(|(_, code)| codes.contains(code)).collect();
        values.sort_by_cached_key(|&(_, &code)| code as usize);
        values.into_iter().map(|(name, _)| name.as_str()).collect()
    }

    /// The variables that a list names, where nothing else may stand and none may come twice.
    pub fn distinct_variables(&self, cursor: &Cursor, list: &[Name]) -> Result<Vec<Var>> {
        let (mut variables, mut seen) = (Vec::new(), HashSet::new());
        for name in list {
            let fault = match self.variable(&name.text) {
                Some(variable) if seen.insert(variable) => {
                    variables.push(variable);
                    continue;
                }
                Some(_) => "is listed twice",
                None if self.value(&name.text).is_some() => "is a value, but a variable is needed here",
                None => return Err(self.unknown(cursor, name)),
            };
            return Err(cursor.error(name.at, format!("{} {fault}", quoted(&name.text))));
        }
        Ok(variables)
    }

    pub fn unknown(&self, cursor: &Cursor, Name { text, at }: &Name) -> ParseError {
        let before = cursor.token(at.saturating_sub(1)).kind;
        let is_prose = cursor.token(at + 1).operator == Kind::Word;
        let is_product =
            text.chars().count() > 1 && text.chars().all(|letter| self.variable(&letter.to_string()).is_some());
        let advice = if is_prose && (cursor.begins_line(*at) || matches!(before, Kind::Colon | Kind::DivideDown)) {
            "this is no declaration or constraint, and comments start with #".into()
        } else if let Some(near) =
            nearest(text, self.numbers.keys().chain(self.codes.keys()).map(String::as_str)).filter(|_| !is_product)
        {
            format!("did you mean \"{near}\"?")
        } else if is_product {
            "a product is written A * B, and a number of two digits 10 * A + B".into()
        } else if before == Kind::DivideDown {
            "// divides, and comments start with #".into()
        } else {
            format!("no line declares it (for example: var {text} in 1..4)")
        };
        cursor.error(*at, format!("unknown name {}: {advice}", quoted(text)))
    }
}

/// A rank for each of `count` items that keeps the order of every list, with ties to the lower item. Items that the
/// lists disagree about come last, from the rank that is also returned.
fn merged_order(lists: &[Vec<usize>], count: usize) -> (Vec<i64>, i64) {
    let (mut later, mut blockers) = (vec![Vec::new(); count], vec![0; count]);
    for pair in lists.iter().flat_map(|list| list.windows(2)) {
        later[pair[0]].push(pair[1]);
        blockers[pair[1]] += 1;
    }
    let mut free = BTreeSet::new();
    free.extend((0..count).filter(|&item| blockers[item] == 0));
    let (mut ranks, mut ranked): (Vec<i64>, _) = ((count as i64..).take(count).collect(), 0);
    while let Some(item) = free.pop_first() {
        (ranks[item], ranked) = (ranked, ranked + 1);
        for &next in &later[item] {
            blockers[next] -= 1;
            if blockers[next] == 0 {
                free.insert(next);
            }
        }
    }
    (ranks, ranked)
}

/// The known name that `name` is most likely a slip for.
pub fn nearest<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let name: String = name.to_lowercase().chars().take(MAX_LENGTH).collect();
    let (slips, near) = known.map(|other| (strsim::osa_distance(&name, &other.to_lowercase()), other)).min()?;
    (slips <= (name.chars().count() + 1) / 3).then_some(near)
}
