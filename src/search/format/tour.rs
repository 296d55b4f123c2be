//! Tours: a count, and then `name x y` or `x y` for each city.

use super::line::{Line, Token, quote};
use super::{ParseOptions, Read, Reading};
use crate::input::ParseError;
use crate::search::model::{Cost, Problem, Shape, Tour};

/// So that no distance is beyond [`Tour::LONGEST_LEG`].
const FARTHEST: u64 = Cost::ONE.0 * 10_000_000;

const NO_ENDS: &str = "a tour takes no start and no goal: it begins and ends at its first city";

pub fn refuse_ends(lines: &[Line], options: &ParseOptions) -> Result<(), ParseError> {
    match lines.iter().find(|line| line.is_end() && line.words().count() == 2) {
        Some(line) => Err(line.error(NO_ENDS)),
        None if options.start.is_some() || options.goal.is_some() => Err(ParseError::new(NO_ENDS)),
        None => Ok(()),
    }
}

pub fn check_count(line: Line, cities: usize) -> Result<(), ParseError> {
    let fits = (1..=Tour::MAX_CITIES).contains(&cities);
    if fits {
        Ok(())
    } else {
        Err(line.error(format!("a tour can have 1 to {} cities, not {cities}", Tour::MAX_CITIES)))
    }
}

/// In multiples of 10⁻⁹.
pub fn point(line: Line, x: &str, y: &str) -> Result<[i64; 2], ParseError> {
    let point = [line.nanos(x, "a coordinate")?, line.nanos(y, "a coordinate")?];
    let is_near = point.iter().all(|coordinate| coordinate.unsigned_abs() <= FARTHEST);
    if is_near { Ok(point) } else { Err(line.error("a coordinate can be at most 10,000,000 from 0")) }
}

pub fn distance([x, y]: [i64; 2], [other_x, other_y]: [i64; 2]) -> Cost {
    Cost::hypotenuse(Cost(x.abs_diff(other_x)), Cost(y.abs_diff(other_y)))
}

pub fn place([x, y]: [i64; 2]) -> (f64, f64) {
    (x as f64 / 1e9, y as f64 / 1e9)
}

pub fn read(lines: &[Line], options: &ParseOptions) -> Read {
    refuse_ends(lines, options)?;
    let mut cities: Vec<_> = Line::spoken(lines).collect();
    let first = cities.first().copied().unwrap_or(lines[0]);
    if let Ok(said) = first.code().parse::<usize>() {
        check_count(cities.remove(0), said)?;
        if said != cities.len() {
            return Err(first.error(format!("this counts {said} cities, but the lines after it give {}", cities.len())));
        }
    }
    check_count(first, cities.len())?;
    let (mut names, mut points, mut have_names) = (Vec::new(), Vec::new(), None);
    for line in cities {
        let words: Option<Vec<_>> =
            line.tokens()?.into_iter().filter(|&token| token != Token::Comma).map(Token::text).collect();
        let (name, x, y) = match words.as_deref() {
            Some(&[name, x, y]) if *have_names.get_or_insert(true) => (name.to_owned(), x, y),
            Some(&[x, y]) if !*have_names.get_or_insert(false) => ((names.len() + 1).to_string(), x, y),
            _ if have_names == Some(false) => return Err(line.error("write a city as x y, like the first")),
            _ => return Err(line.error("write a city as name x y, such as A 10 20")),
        };
        if names.contains(&name) {
            return Err(line.error(format!("another city is named {} already", quote(&name))));
        }
        names.push(name);
        points.push(point(line, x, y)?);
    }
    let places = points.iter().copied().map(place).collect();
    let tour = Tour::new(names, Some(places), |one, other| distance(points[one], points[other]));
    Ok(Reading { problem: Problem::new(Shape::Tour(tour)), notes: Vec::new() })
}
