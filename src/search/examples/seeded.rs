//! Problems from a seed, as text. Links and published tables rely on these very sequences.

use crate::random::Random;
use crate::search::format::write;
use crate::search::model::{Direction, Problem, Puzzle, Shape, State, Tour};

/// No 8-puzzle needs more moves.
const HARDEST: usize = 31;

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

/// For each seed, an 8-puzzle drawn evenly from all whose shortest solution has so many moves.
pub fn boards_at(moves: usize, seeds: impl IntoIterator<Item = u64>) -> Vec<String> {
    if moves > HARDEST {
        return Vec::new();
    }
    let goal = Puzzle::blank_last(3);
    let puzzle = &Puzzle::new(3, &goal, &goal);
    let (mut nearer, mut layer) = (Vec::new(), vec![puzzle.goal]);
    for _ in 0..moves {
        let slides = |&state: &State| Direction::ALL.into_iter().filter_map(move |way| puzzle.slide(state, way));
        let mut next: Vec<_> =
            layer.iter().flat_map(slides).filter(|state| nearer.binary_search(state).is_err()).collect();
        next.sort_unstable();
        next.dedup();
        (nearer, layer) = (layer, next);
    }
    let draw = |seed| {
        let start: Vec<_> = puzzle.tiles(layer[Random::new(seed, moves as u64).below(layer.len())]).collect();
        write(&Problem::new(Shape::Puzzle(Puzzle::new(3, &start, &goal))))
    };
    seeds.into_iter().map(draw).collect()
}
