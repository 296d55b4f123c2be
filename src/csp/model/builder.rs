use std::collections::BTreeMap;

use super::constraint::{NOT_EQUAL, Pair, Table};
use super::csp::Parts;
use super::{Csp, Domain, MAX_SCOPE, MAX_VALUES, MAX_VARIABLES, Relation, Setup, Shared, Slot, Test, Var, Wide};

/// Keeps the tables of a problem within 8 MB.
const MAX_TABLES: usize = 16_384;
const UNRELATED: u16 = u16::MAX;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("the problem has too many different constraints: their tables would take more than 8 MB")]
pub struct TooLarge;

/// Collects constraints. All constraints on one pair of variables become one.
pub struct Builder {
    parts: Parts,
    /// The table of each ordered pair, row by row.
    pairs: Vec<u16>,
    known: BTreeMap<Box<Table>, u16>,
}

impl Builder {
    /// Starts from one domain per variable; the caller keeps to [`MAX_VARIABLES`].
    pub fn new(domains: Vec<Domain>) -> Self {
        let count = domains.len();
        assert!(count <= MAX_VARIABLES);
        let tables = vec![std::array::from_fn(|slot| Domain(!Domain::only(slot).0))];
        let parts = Parts { domains, given: vec![false; count], tables, ..Parts::default() };
        Self { parts, pairs: vec![UNRELATED; count * count], known: BTreeMap::new() }
    }

    /// Fixes a variable before the search starts. If a unary constraint excludes the value, its domain is empty.
    pub fn give(&mut self, variable: Var, slot: Slot) {
        self.restrict(variable, Domain::only(slot));
        self.parts.given[variable] = true;
    }

    /// A unary constraint.
    pub fn restrict(&mut self, variable: Var, allowed: Domain) {
        self.parts.domains[variable] = self.parts.domains[variable] & allowed;
    }

    /// The two variables may not take the same slot.
    pub fn not_equal(&mut self, i: Var, j: Var) -> Result<(), TooLarge> {
        let count = self.parts.domains.len();
        if matches!(self.pairs[i * count + j], UNRELATED | NOT_EQUAL) {
            self.pairs[i * count + j] = NOT_EQUAL;
            self.pairs[j * count + i] = NOT_EQUAL;
            return Ok(());
        }
        let table = self.parts.tables[NOT_EQUAL as usize];
        self.allow(i, j, &table)
    }

    /// With slot `x` for `i`, only the slots `allowed[x]` are allowed for `j`.
    pub fn allow(&mut self, i: Var, j: Var, allowed: &[Domain]) -> Result<(), TooLarge> {
        let count = self.parts.domains.len();
        let earlier = self.parts.tables.get(self.pairs[i * count + j] as usize);
        let (mut forward, mut backward) = ([Domain::EMPTY; MAX_VALUES], [Domain::EMPTY; MAX_VALUES]);
        for (x, &row) in allowed.iter().enumerate() {
            forward[x] = earlier.map_or(row, |table| table[x] & row);
            for y in forward[x].iter() {
                backward[y] |= Domain::only(x);
            }
        }
        self.pairs[i * count + j] = self.intern(forward)?;
        self.pairs[j * count + i] = self.intern(backward)?;
        Ok(())
    }

    fn intern(&mut self, table: Table) -> Result<u16, TooLarge> {
        if let Some(&id) = self.known.get(&table) {
            return Ok(id);
        }
        if self.parts.tables.len() == MAX_TABLES {
            return Err(TooLarge);
        }
        let id = self.parts.tables.len() as u16;
        self.parts.tables.push(table);
        self.known.insert(Box::new(table), id);
        Ok(id)
    }

    /// A constraint on three to [`MAX_SCOPE`] variables, which must be ascending. It is kept apart from all others.
    pub fn wide(&mut self, scope: Vec<Var>, text: String, relation: impl Relation + 'static) {
        assert!((3..=MAX_SCOPE).contains(&scope.len()) && scope.is_sorted_by(|a, b| a < b));
        self.parts.wide.push(Wide { scope, text, test: Test::Relation(Shared::new(relation)) });
    }

    /// Notes that some variables, whose pairs the caller has constrained, are all different. Each comes with its
    /// values by slot, in any form that can be compared.
    pub fn all_different<K: Ord>(&mut self, text: String, mut scope: Vec<(Var, &[K])>) {
        scope.sort_by_cached_key(|&(variable, _)| variable);
        scope.dedup_by_key(|&mut (variable, _)| variable);
        if scope.len() < 3 {
            return;
        }
        let (mut numbers, mut lists) = (BTreeMap::new(), BTreeMap::<&[K], Shared<[usize]>>::new());
        let mut number = |value| {
            let next = numbers.len();
            *numbers.entry(value).or_insert(next)
        };
        let keys = scope.iter().map(|&(_, values)| {
            lists.entry(values).or_insert_with(|| values.iter().map(&mut number).collect()).clone()
        });
        let test = Test::AllDifferent(keys.collect());
        self.parts.all_different.push(Wide {
            scope: scope.iter().map(|&(variable, _)| variable).collect(),
            text,
            test,
        });
    }

    /// How the run is to begin.
    pub fn setup(&mut self) -> &mut Setup {
        &mut self.parts.setup
    }

    pub fn build(self) -> Csp {
        let (count, pairs) = (self.parts.domains.len(), &self.pairs);
        Csp::new(self.parts, |tail| {
            let heads = (0..count).filter(move |head| pairs[tail * count + head] != UNRELATED);
            heads.map(move |head| Pair {
                head: head as u16,
                forward: pairs[tail * count + head],
                backward: pairs[head * count + tail],
            })
        })
    }
}
