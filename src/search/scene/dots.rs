//! What a graph and a tour share: places as dots on the paper, with a short name inside or a long one beside.

use super::captions;
use super::places::{Places, Projection};
use super::view::View;
use crate::draw::text::{shortened, width};
use crate::draw::{Ink, Line, Op, Point, Rect, Scene, point};

/// With less room than this many ems to each, dots go without words.
const ROOM_FOR_WORDS: f32 = 3.4;
/// Names that stand beside their dots need more.
const ROOM_FOR_NAMES: f32 = 5.6;

pub struct Dots {
    pub projection: Projection,
    pub centers: Vec<Point>,
    pub radius: f32,
    /// Of the words.
    pub size: f32,
    /// There is room for words.
    pub worded: bool,
    /// The names fit inside.
    pub inscribed: bool,
    /// The width of a strong line.
    pub heavy: f32,
    paper: Rect,
}

impl Dots {
    pub fn new<'a>(places: &Places, names: impl Iterator<Item = &'a str>, view: &View) -> Self {
        let (paper, usual) = (view.paper(), view.type_size());
        let room = (paper.width * paper.height / places.points.len() as f32).sqrt() * view.zoom();
        let size = (room / 7.5).clamp(usual * 0.85, usual * 1.3).min(room / ROOM_FOR_WORDS).max(8.5);
        let is_short = names.map(width).all(|ems| ems < 1.8);
        let worded = room >= size * if is_short { ROOM_FOR_WORDS } else { ROOM_FOR_NAMES } - 0.01;
        let inscribed = worded && is_short;
        let radius = if inscribed {
            (room * 0.12).clamp(size * 0.9, size * 1.35)
        } else {
            (room * if worded { 0.18 } else { 0.09 }).clamp(1.2, size * 0.55)
        };
        // Beside the outermost dots there is room for their words, and under them for a line of sums.
        let margin = (usual * 3.2).max(radius + usual * 2.6) + if view.editing { usual } else { 0.0 };
        // Names that are crowded need the room more, and can go above or below their dots.
        let margin = if worded && !inscribed && size < 12.0 && !view.editing { size * 2.4 } else { margin };
        // A name that finds no room to the side of the outermost dot would lie on one of its edges.
        let side = if worded && !inscribed { margin.max(radius + size * 3.4) } else { margin };
        let [across, down] = [side, margin].map(|margin| margin.min(paper.side() / 4.0) * 2.0);
        let inner = Rect::around(paper.center(), point(paper.width - across, paper.height - down));
        let projection = places.projection(view.seen(inner));
        let mut centers: Vec<_> = places.points.iter().map(|&place| projection.onto_paper(place)).collect();
        if let Some((center, at)) = view.held.and_then(|(place, at)| Some((centers.get_mut(place)?, at))) {
            *center = at;
        }
        let heavy = (room * 0.1).clamp(2.0, usual * 0.32);
        Self { projection, centers, radius, size, worded, inscribed, heavy, paper }
    }

    pub fn is_seen(&self, place: usize) -> bool {
        self.paper.inset(-self.radius).contains(self.centers[place])
    }

    pub fn seen(&self) -> impl Iterator<Item = usize> {
        (0..self.centers.len()).filter(|&place| self.is_seen(place))
    }

    /// The nearest that a finger can have meant.
    pub fn place_at(&self, at: Point) -> Option<usize> {
        let distances = self.centers.iter().map(|&center| (center - at).length()).enumerate();
        let (place, distance) = distances.min_by(|a, b| a.1.total_cmp(&b.1))?;
        (distance <= self.radius.max(12.0) + 4.0).then_some(place)
    }

    pub fn area(&self, place: usize) -> Rect {
        Rect::around(self.centers[place], point(2.0, 2.0) * self.radius)
    }

    pub fn circles(&self, places: impl IntoIterator<Item = usize>, grown: f32) -> Vec<Op> {
        places.into_iter().map(|place| Op::Circle(self.centers[place], self.radius + grown)).collect()
    }

    /// From rim to rim.
    pub fn line(&self, from: usize, to: usize) -> Line {
        let (from, to) = (self.centers[from], self.centers[to]);
        let rim = (to - from).unit() * (self.radius + 1.0).min((to - from).length() / 2.0);
        (from + rim, to - rim)
    }

    /// A ring round the dot that the run is at.
    pub fn ring(&self, scene: &mut Scene, place: usize, ink: Ink) {
        scene.stroke(&self.circles([place], self.heavy * 0.3), ink.full(), self.heavy);
    }

    /// The student's own selection, and picks.
    pub fn bracket(&self, scene: &mut Scene, places: impl Iterator<Item = usize>) {
        places
            .filter(|&place| place < self.centers.len())
            .for_each(|place| scene.brackets(self.area(place).inset(-5.0)));
    }

    /// The name of each dot in view, and under it a note, for which room is kept as for its `widest`.
    pub fn caption(&self, scene: &mut Scene, words: Vec<Words>, edges: &[Line], mut taken: Vec<Rect>) -> Vec<Rect> {
        let small = self.size * 0.92;
        let beside = |words: &Words| if self.inscribed { String::new() } else { shortened(words.name) };
        let extent = |words: &Words| {
            let name = beside(words);
            let lines: Vec<_> = [&*name, &*words.widest].into_iter().filter(|line| !line.is_empty()).collect();
            (self.centers[words.place], captions::extent(&lines, small))
        };
        taken.extend(words.iter().map(|words| self.area(words.place).inset(-2.0)));
        let wanted: Vec<_> = words.iter().map(extent).collect();
        // Where there is room, words also keep clear of a goal's outer ring.
        let clear = self.radius + 2.0 + if self.inscribed { self.heavy * 0.8 } else { 0.0 };
        let areas = captions::place(&wanted, clear, edges, &taken, self.paper);
        for (words, area) in words.into_iter().zip(&areas) {
            let lines = usize::from(!self.inscribed) + usize::from(!words.widest.is_empty());
            let middle = |line| area.part(line, 1, lines).center();
            if self.inscribed {
                let size = self.size.min(self.radius * 1.5 / width(words.name));
                scene.text(words.name.into(), self.centers[words.place], size, words.bold, Ink::Text.full());
            } else {
                captions::write(scene, beside(&words), middle(0), small, words.bold, Ink::Text);
            }
            if let Some((text, ink)) = words.note.filter(|_| !words.widest.is_empty()) {
                captions::write(scene, text, middle(lines - 1), small, ink != Ink::Muted, ink);
            }
        }
        areas
    }
}

pub struct Words<'a> {
    pub place: usize,
    pub name: &'a str,
    pub bold: bool,
    pub note: Option<(String, Ink)>,
    /// Empty if it never has a note.
    pub widest: String,
}
