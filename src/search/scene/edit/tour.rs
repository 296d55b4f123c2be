//! Moving, adding and removing cities.

use super::{Edited, coordinate};
use crate::draw::{Point, point};
use crate::search::format::written_name;
use crate::search::model::Tour;
use crate::search::scene::places::bounds;

/// A name, and two coordinates as text.
type City = (String, String);

/// Only where the places give the distances does moving a city mean anything.
fn is_editable(tour: &Tour) -> bool {
    let Some(places) = &tour.places else { return false };
    let pairs = (0..places.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
    pairs.into_iter().all(|(one, other)| {
        let straight = (places[one].0 - places[other].0).hypot(places[one].1 - places[other].1);
        (tour.distance((one, other)).to_f64() - straight).abs() < 1e-6
    })
}

fn cities(tour: &Tour) -> Result<Vec<City>, String> {
    let places = tour.places.as_ref().filter(|_| is_editable(tour));
    let places = places.ok_or("These distances are not straight lines, so they can be changed only in the text.")?;
    Ok(tour.names.iter().zip(places).map(|(name, (x, y))| (written_name(name), format!("{x} {y}"))).collect())
}

fn text(cities: &[City]) -> String {
    let lines = cities.iter().map(|(name, place)| format!("{name} {place}\n"));
    format!("{}\n{}", cities.len(), lines.collect::<String>())
}

/// Moves a city, or with none adds one. On the paper y runs down, and in a tour it runs up.
pub fn put(tour: &Tour, city: Option<usize>, at: Point) -> Edited {
    let mut cities = cities(tour)?;
    let all = bounds(tour.places.iter().flatten().map(|&(x, y)| point(x as f32, y as f32)).chain([point(at.x, -at.y)]));
    let extent = all.width.max(all.height);
    let place = format!("{} {}", coordinate(at.x, extent), coordinate(-at.y, extent));
    match city {
        Some(city) => cities[city].1 = place,
        None if cities.len() == Tour::MAX_CITIES => {
            return Err(format!("A tour can have at most {} cities.", cities.len()));
        }
        None => cities.push((new_name(tour), place)),
    }
    Ok(text(&cities))
}

pub fn remove(tour: &Tour, city: usize) -> Edited {
    let mut cities = cities(tour)?;
    cities.remove(city);
    if cities.is_empty() { Err("A tour needs a city.".into()) } else { Ok(text(&cities)) }
}

/// The first letter that is free, then two letters; or a number, if the others have numbers.
fn new_name(tour: &Tour) -> String {
    let is_numbered = tour.names.iter().all(|name| name.parse::<usize>().is_ok());
    let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
    let name = |index: usize| match index {
        _ if is_numbered => (index + 1).to_string(),
        0..26 => letter(index).into(),
        _ => format!("{}{}", letter(index / 26 - 1), letter(index)),
    };
    (0..).map(name).find(|name| !tour.names.contains(name)).unwrap_or_default()
}
