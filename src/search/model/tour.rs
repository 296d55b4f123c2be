use super::memo::Memo;
use super::problem::ranks;
use super::{Cost, Heuristic, State};

const HOME: u128 = 1 << 72;

/// From one city to another.
pub type Leg = (usize, usize);

/// The travelling salesperson's problem. A state holds the set of cities visited and the current one. City 0 is home.
#[derive(Debug, PartialEq)]
pub struct Tour {
    pub names: Vec<String>,
    /// Where to draw each city: x to the right, and y up. A table of distances may come without.
    pub places: Option<Vec<(f64, f64)>>,
    /// Row by row.
    distances: Vec<Cost>,
    pub(super) ranks: Vec<usize>,
    /// The part of `mst` that depends only on which cities are left. Many paths leave the same ones.
    rests: Memo,
}

impl Tour {
    pub const MAX_CITIES: usize = 64;
    /// So that any tour, with its estimate, is cheaper than [`Cost::DEAREST_PATH`].
    pub const LONGEST_LEG: Cost = Cost(Cost::ONE.0 * 50_000_000);
    pub const START: State = State(1);

    /// `distance` is asked once for each two cities, the later one first.
    pub fn new(names: Vec<String>, places: Option<Vec<(f64, f64)>>, distance: impl Fn(usize, usize) -> Cost) -> Self {
        let count = names.len();
        let mut distances = vec![Cost::ZERO; count * count];
        for (later, earlier) in (0..count).flat_map(|later| (0..later).map(move |earlier| (later, earlier))) {
            distances[later * count + earlier] = distance(later, earlier);
            distances[earlier * count + later] = distances[later * count + earlier];
        }
        Self {
            ranks: ranks(names.iter().map(String::as_str)),
            names,
            places,
            distances,
            rests: Memo::for_cities(count),
        }
    }

    #[inline]
    pub fn distance(&self, (from, to): Leg) -> Cost {
        self.distances[from * self.names.len() + to]
    }

    /// The current city.
    pub fn city(state: State) -> usize {
        usize::from((state.0 >> 64) as u8)
    }

    pub fn has_visited(state: State, city: usize) -> bool {
        state.0 as u64 >> city & 1 == 1
    }

    /// Whether the tour is complete.
    pub fn is_home(state: State) -> bool {
        state.0 & HOME != 0
    }

    pub fn unvisited(&self, state: State) -> impl Iterator<Item = usize> + use<> {
        let mut left = !(state.0 as u64) & u64::MAX >> (Self::MAX_CITIES - self.names.len());
        std::iter::from_fn(move || {
            let city = (left > 0).then(|| left.trailing_zeros() as usize)?;
            left &= left - 1;
            Some(city)
        })
    }

    /// The state after going to a city: an unvisited one, or home if none is left.
    pub(super) fn go(&self, state: State, city: usize) -> Option<State> {
        let visited = state.0 as u64;
        if city == 0 {
            let is_last = visited.count_ones() as usize == self.names.len() && !Self::is_home(state);
            return is_last.then_some(State(u128::from(visited) | HOME));
        }
        (!Self::has_visited(state, city)).then_some(State(u128::from(visited | 1 << city) | (city as u128) << 64))
    }

    pub(super) fn estimate(&self, state: State, heuristic: Heuristic) -> Cost {
        if heuristic != Heuristic::SpanningTree {
            return self.length(|visit| self.each_estimated_leg(state, heuristic, visit));
        }
        let rest = || self.length(|visit| self.each_leg_of_rest(state, visit));
        self.estimate(state, Heuristic::Nearest) + self.rests.get(state.0 as u64, rest)
    }

    fn length(&self, each_leg: impl FnOnce(&mut dyn FnMut(Leg))) -> Cost {
        let mut sum = Cost::ZERO;
        each_leg(&mut |leg| sum = sum + self.distance(leg));
        sum
    }

    /// The legs that a heuristic adds up. For `mst`: the way to the nearest city, the spanning tree, and the way home.
    pub fn each_estimated_leg(&self, state: State, heuristic: Heuristic, mut visit: impl FnMut(Leg)) {
        let here = Self::city(state);
        let length = |&leg: &Leg| self.distance(leg);
        let nearest = || self.unvisited(state).map(|city| (here, city)).min_by_key(length).unwrap_or((here, 0));
        match heuristic {
            _ if Self::is_home(state) => {}
            Heuristic::Cheapest => {
                let others = (0..self.names.len()).filter(|&city| city != here);
                others.map(|city| (here, city)).min_by_key(length).into_iter().for_each(visit);
            }
            Heuristic::Nearest => visit(nearest()),
            Heuristic::SpanningTree => {
                visit(nearest());
                self.each_leg_of_rest(state, visit);
            }
            _ => {}
        }
    }

    fn each_leg_of_rest(&self, state: State, mut visit: impl FnMut(Leg)) {
        self.spanning_tree(state, &mut visit);
        self.unvisited(state).map(|city| (city, 0)).min_by_key(|&leg| self.distance(leg)).into_iter().for_each(visit);
    }

    /// Prim's algorithm, on the unvisited cities. A* on a tour spends most of its time here.
    fn spanning_tree(&self, state: State, visit: &mut impl FnMut(Leg)) {
        // A length with a number in its lowest bits, so that one `min` finds both, with no branch.
        const BITS: u32 = Tour::MAX_CITIES.ilog2();
        const NUMBER: u64 = (1 << BITS) - 1;
        let mut cities = self.unvisited(state);
        let Some(mut newest) = cities.next() else { return };
        // Each city that is not in the tree yet, and its distance from the tree with its nearest city there.
        let (mut outside, mut count) = ([(0, u64::MAX); Self::MAX_CITIES], 0);
        for city in cities {
            outside[count].0 = city;
            count += 1;
        }
        while count > 0 {
            let (row, mut least) = (&self.distances[newest * self.names.len()..], u64::MAX);
            for (place, (city, gap)) in outside[..count].iter_mut().enumerate() {
                *gap = (*gap).min(row[*city].0 << BITS | newest as u64);
                least = least.min(*gap & !NUMBER | place as u64);
            }
            let closest = (least & NUMBER) as usize;
            let (city, gap) = outside[closest];
            visit(((gap & NUMBER) as usize, city));
            count -= 1;
            (outside[closest], newest) = (outside[count], city);
        }
    }
}
