use std::collections::BTreeMap;

use super::csp::{NOT_EQUAL, Table};
use super::{Arc, Bundle, Csp, Domain, MAX_VALUES, MAX_VARIABLES, Slot, Var};

/// Keeps the tables of a problem within 8 MB.
const MAX_TABLES: usize = 16_384;
const UNRELATED: u32 = u32::MAX;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("the problem has too many different constraints: their tables would take more than 8 MB")]
pub struct TooLarge;

/// Collects constraints. All constraints on one pair of variables become one.
pub struct Builder {
    domains: Vec<Domain>,
    given: Vec<bool>,
    /// The table of each ordered pair, row by row.
    pairs: Vec<u32>,
    tables: Vec<Table>,
    known: BTreeMap<Box<Table>, u32>,
}

impl Builder {
    /// Starts from one domain per variable; the caller keeps to [`MAX_VARIABLES`].
    pub fn new(domains: Vec<Domain>) -> Self {
        let count = domains.len();
        assert!(count <= MAX_VARIABLES);
        Self {
            domains,
            given: vec![false; count],
            pairs: vec![UNRELATED; count * count],
            tables: vec![std::array::from_fn(|slot| Domain(!Domain::only(slot).0))],
            known: BTreeMap::new(),
        }
    }

    /// Fixes a variable before the search starts.
    pub fn give(&mut self, variable: Var, slot: Slot) {
        self.domains[variable] = Domain::only(slot);
        self.given[variable] = true;
    }

    /// A unary constraint.
    pub fn restrict(&mut self, variable: Var, allowed: Domain) {
        self.domains[variable] = self.domains[variable] & allowed;
    }

    /// The two variables may not take the same slot.
    pub fn not_equal(&mut self, i: Var, j: Var) -> Result<(), TooLarge> {
        let count = self.domains.len();
        if matches!(self.pairs[i * count + j], UNRELATED | NOT_EQUAL) {
            self.pairs[i * count + j] = NOT_EQUAL;
            self.pairs[j * count + i] = NOT_EQUAL;
            return Ok(());
        }
        let table = self.tables[NOT_EQUAL as usize];
        self.allow(i, j, &table)
    }

    /// With slot `x` for `i`, only the slots `allowed[x]` are allowed for `j`.
    pub fn allow(&mut self, i: Var, j: Var, allowed: &[Domain]) -> Result<(), TooLarge> {
        let count = self.domains.len();
        let earlier = self.tables.get(self.pairs[i * count + j] as usize);
        let (mut forward, mut backward) = ([Domain::EMPTY; MAX_VALUES], [Domain::EMPTY; MAX_VALUES]);
        for (x, &row) in allowed.iter().enumerate() {
            forward[x] = earlier.map_or(row, |table| table[x] & row);
            for y in forward[x].iter() {
                backward[y] = backward[y] | Domain::only(x);
            }
        }
        self.pairs[i * count + j] = self.intern(forward)?;
        self.pairs[j * count + i] = self.intern(backward)?;
        Ok(())
    }

    fn intern(&mut self, table: Table) -> Result<u32, TooLarge> {
        if let Some(&id) = self.known.get(&table) {
            return Ok(id);
        }
        if self.tables.len() == MAX_TABLES {
            return Err(TooLarge);
        }
        let id = self.tables.len() as u32;
        self.tables.push(table);
        self.known.insert(Box::new(table), id);
        Ok(id)
    }

    pub fn build(self) -> Csp {
        let count = self.domains.len();
        let mut arcs = Vec::new();
        let mut first_arc = vec![0];
        for tail in 0..count {
            for (head, &table) in self.pairs[tail * count..][..count].iter().enumerate() {
                if table != UNRELATED {
                    arcs.push(Arc { tail: tail as u16, head: head as u16, table, reverse: 0 });
                }
            }
            first_arc.push(arcs.len());
        }
        // Arcs come sorted by tail, so those into one head meet its outgoing arcs in order.
        let mut next_from = first_arc.clone();
        for arc in &mut arcs {
            arc.reverse = next_from[arc.head()] as u32;
            next_from[arc.head()] += 1;
        }
        let bundles = Bundle::gather(&arcs);
        let first_bundle = (0..=count).map(|i| bundles.partition_point(|bundle| bundle.center() < i)).collect();
        Csp { domains: self.domains, given: self.given, first_arc, arcs, first_bundle, bundles, tables: self.tables }
    }
}
