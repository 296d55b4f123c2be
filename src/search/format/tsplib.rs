//! Symmetric tours in the format of TSPLIB, at its own whole distances.

use std::collections::BTreeMap;

use super::line::{Line, is_number, quote};
use super::tour::{check_count, distance, place, point, refuse_ends};
use super::{ParseOptions, Read, Reading};
use crate::input::ParseError;
use crate::search::model::{Cost, Leg, Problem, Shape, Tour};

const KEYWORDS: [&str; 12] = [
    "DIMENSION",
    "EDGE_WEIGHT_TYPE",
    "NODE_COORD_SECTION",
    "EDGE_WEIGHT_SECTION",
    "EDGE_WEIGHT_FORMAT",
    "DISPLAY_DATA_SECTION",
    "DISPLAY_DATA_TYPE",
    "NODE_COORD_TYPE",
    "NAME",
    "TYPE",
    "COMMENT",
    "EOF",
];

fn keyword(line: Line<'_>) -> (&str, &str) {
    let text = line.text.trim();
    let (key, value) = text.split_once([':', ' ', '\t']).unwrap_or((text, ""));
    (key, value.trim_start_matches([':', ' ', '\t']))
}

/// Whether no other format would have this line.
pub fn is_telling(line: Line) -> bool {
    let (key, _) = keyword(line);
    KEYWORDS[1..4].contains(&key) || key == "DIMENSION" && line.text.contains(':')
}

/// A keyword's line, its value, and the lines of numbers after it.
struct Entry<'a> {
    line: Line<'a>,
    value: &'a str,
    data: Vec<Line<'a>>,
}

struct File<'a>(BTreeMap<&'a str, Entry<'a>>);

impl<'a> File<'a> {
    fn new(lines: &[Line<'a>]) -> Result<Self, ParseError> {
        let (mut entries, mut latest) = (BTreeMap::<_, Entry>::new(), "");
        for line in Line::spoken(lines) {
            let (key, value) = keyword(line);
            match entries.get_mut(latest).filter(|_| latest.ends_with("_SECTION") && is_number(key)) {
                Some(section) => section.data.push(line),
                None if !KEYWORDS.contains(&key) => {
                    return Err(line.error(format!("{} is not a part of TSPLIB that can be read here", quote(key))));
                }
                None => {
                    latest = key;
                    if entries.insert(key, Entry { line, value, data: Vec::new() }).is_some() && key != "COMMENT" {
                        return Err(line.error(format!("there is a {key} already")));
                    }
                }
            }
        }
        Ok(Self(entries))
    }

    fn need(&self, key: &str) -> Result<&Entry<'a>, ParseError> {
        self.0.get(key).ok_or_else(|| ParseError::new(format!("this TSPLIB file has no {key}")))
    }
}

impl Entry<'_> {
    fn points(&self, cities: usize) -> Result<Vec<[i64; 2]>, ParseError> {
        if self.data.len() != cities {
            return Err(self.line.error(format!("DIMENSION is {cities}, but this section has {}", self.data.len())));
        }
        let read = |&line: &Line| match line.words().collect::<Vec<_>>()[..] {
            [_, x, y] => point(line, x, y),
            _ => Err(line.error("write a city as its number, x and y")),
        };
        self.data.iter().map(read).collect()
    }

    /// The distances of a table, with the later city first.
    fn table(&self, cities: usize, layout: &Entry) -> Result<BTreeMap<Leg, Cost>, ParseError> {
        let has: fn(&Leg) -> bool = match layout.value {
            "FULL_MATRIX" => |_| true,
            "LOWER_DIAG_ROW" => |(row, column)| column <= row,
            "LOWER_ROW" => |(row, column)| column < row,
            "UPPER_DIAG_ROW" => |(row, column)| column >= row,
            "UPPER_ROW" => |(row, column)| column > row,
            other => {
                return Err(layout
                    .line
                    .error(format!("{} cannot be read; use FULL_MATRIX, or a triangle by rows", quote(other))));
            }
        };
        let legs: Vec<_> = (0..cities * cities).map(|place| (place / cities, place % cities)).filter(has).collect();
        let words: Vec<_> = self.data.iter().flat_map(|&line| line.words().map(move |word| (word, line))).collect();
        if words.len() != legs.len() {
            let (needed, found) = (legs.len(), words.len());
            return Err(self
                .line
                .error(format!("{} for {cities} cities has {needed} numbers, not {found}", layout.value)));
        }
        let mut table = BTreeMap::new();
        for ((row, column), (word, line)) in legs.into_iter().zip(words).filter(|((row, column), _)| row != column) {
            let cost = line.cost(word, "a distance")?;
            if cost > Tour::LONGEST_LEG {
                return Err(line.error("a distance can be at most 50,000,000"));
            }
            if let Some(back) = table.insert((row.max(column), row.min(column)), cost).filter(|&back| back != cost) {
                let (from, to) = (row + 1, column + 1);
                return Err(
                    line.error(format!("from {from} to {to} is {cost}, but back is {back}; a tour must be symmetric"))
                );
            }
        }
        Ok(table)
    }
}

/// Kilometres over the globe, between places given as latitude and longitude in degrees.minutes.
fn geographic(one: [i64; 2], other: [i64; 2]) -> Cost {
    #[allow(clippy::approx_constant, reason = "TSPLIB defines its distances with this value")]
    let radians = |angle: f64| 3.141592 * (angle.trunc() + 5.0 * angle.fract() / 3.0) / 180.0;
    let [(north, east), (other_north, other_east)] = [one, other].map(place).map(|(x, y)| (radians(x), radians(y)));
    let (q1, q2, q3) = ((east - other_east).cos(), (north - other_north).cos(), (north + other_north).cos());
    Cost::whole((6378.388 * (0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3)).clamp(-1.0, 1.0).acos() + 1.0) as u64)
}

pub fn read(lines: &[Line], options: &ParseOptions) -> Read {
    refuse_ends(lines, options)?;
    let file = File::new(lines)?;
    if let Some(kind) = file.0.get("TYPE").filter(|kind| !kind.value.starts_with("TSP")) {
        return Err(kind.line.error(format!("only symmetric tours (TSP) can be read, not {}", quote(kind.value))));
    }
    let Entry { line, value, .. } = file.need("DIMENSION")?;
    let cities =
        value.parse().map_err(|_| line.error(format!("DIMENSION must be a whole number, not {}", quote(value))))?;
    check_count(*line, cities)?;
    let names = (1..=cities).map(|city| city.to_string()).collect();
    let weights = file.need("EDGE_WEIGHT_TYPE")?;
    let tour = match weights.value {
        "EUC_2D" => {
            let points = file.need("NODE_COORD_SECTION")?.points(cities)?;
            let rounded =
                |one: usize, other: usize| (distance(points[one], points[other]).0 + Cost::ONE.0 / 2) / Cost::ONE.0;
            Tour::new(names, Some(points.iter().copied().map(place).collect()), |one, other| {
                Cost::whole(rounded(one, other))
            })
        }
        "GEO" => {
            let points = file.need("NODE_COORD_SECTION")?.points(cities)?;
            let places = points.iter().map(|&[north, east]| place([east, north])).collect();
            Tour::new(names, Some(places), |one, other| geographic(points[one], points[other]))
        }
        "EXPLICIT" => {
            let table = file.need("EDGE_WEIGHT_SECTION")?.table(cities, file.need("EDGE_WEIGHT_FORMAT")?)?;
            let shown = file.0.get("DISPLAY_DATA_SECTION").or(file.0.get("NODE_COORD_SECTION"));
            let points = shown.map(|section| section.points(cities)).transpose()?;
            Tour::new(names, points.map(|points| points.into_iter().map(place).collect()), |one, other| {
                table[&(one, other)]
            })
        }
        other => {
            return Err(weights.line.error(format!("{} cannot be read; use EUC_2D, GEO or EXPLICIT", quote(other))));
        }
    };
    Ok(Reading { problem: Problem::new(Shape::Tour(tour)), notes: Vec::new() })
}
