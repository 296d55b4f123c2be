//! Problems from a seed, as text. Links and published tables rely on these very sequences.

use crate::random::Random;
use crate::search::format::write;
use crate::search::model::{Direction, Problem, Puzzle, Shape, State, Tour};

/// Cities in a square of 100, far enough apart for their names to be read.
pub fn tour(cities: usize, seed: u64) -> Option<String> {
    if !(1..=Tour::MAX_CITIES).contains(&cities) {
        return None;
    }
    let (mut random, mut places) = (Random::new(seed, cities as u64), Vec::<(usize, usize)>::new());
    while places.len() < cities {
        let (x, y) = (random.below(100), random.below(100));
        if places.iter().all(|&(other_x, other_y)| x.abs_diff(other_x).max(y.abs_diff(other_y)) > 4) {
            places.push((x, y));
        }
    }
    let letter = |place: usize| char::from(b'A' + place as u8).to_string();
    let name = |city: usize| if city < 26 { letter(city) } else { letter(city / 26 - 1) + &letter(city % 26) };
    let lines = places.iter().enumerate().map(|(city, (x, y))| format!("{} {x} {y}\n", name(city)));
    Some(format!("{cities}\n{}", lines.collect::<String>()))
}

/// All 8-puzzles whose shortest solution has so many moves.
pub struct Boards {
    pub moves: usize,
    states: Vec<State>,
}

impl Boards {
    /// For 0 moves, for 1, and so on.
    pub fn by_moves() -> impl Iterator<Item = Self> {
        let goal = Puzzle::blank_last(3);
        let (puzzle, mut nearer) = (Puzzle::new(3, &goal, &goal), Vec::new());
        std::iter::successors(Some(Self { moves: 0, states: vec![puzzle.goal] }), move |last| {
            let puzzle = &puzzle;
            let slides = |&state: &State| Direction::ALL.into_iter().filter_map(move |way| puzzle.slide(state, way));
            let mut states: Vec<_> = last.states.iter().flat_map(slides).collect();
            states.sort_unstable();
            states.dedup();
            states.retain(|state| nearer.binary_search(state).is_err());
            nearer.clone_from(&last.states);
            (!states.is_empty()).then_some(Self { moves: last.moves + 1, states })
        })
    }

    /// One of them, drawn evenly.
    pub fn draw(&self, seed: u64) -> String {
        let state = self.states[Random::new(seed, self.moves as u64).below(self.states.len())];
        let start: Vec<_> = (0..9).map(|square| Puzzle::tile(state, square)).collect();
        write(&Problem::new(Shape::Puzzle(Puzzle::new(3, &start, &Puzzle::blank_last(3)))))
    }
}
