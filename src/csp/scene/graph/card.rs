//! A variable as a card: its name, and below it the domain, each value in its fixed slot.

use std::rc::Rc;

use super::swatch::{Face, faces, lettering};
use super::tile;
use crate::csp::model::{Model, Shared, Slot, Var};
use crate::csp::scene::marks::{Mark, Marks, Origin};
use crate::draw::text::{SMALLEST_TYPE, shortened, width};
use crate::draw::{Ink, Op, Point, Rect, Scene, Spot, heavy, point};

// In ems: multiples of the size of type.
const HEADING: f32 = 1.4;
const SLOT: f32 = 1.3;
const PADDING: f32 = 0.2;

pub struct Card {
    pub variable: Var,
    pub name: String,
    faces: Rc<[Face]>,
    columns: usize,
    /// In ems.
    pub size: Point,
}

pub fn cards(model: &Model) -> Vec<Card> {
    let mut cards: Vec<Card> = Vec::new();
    for (variable, declared) in model.variables.iter().enumerate() {
        let alike =
            cards.last().filter(|last| Shared::ptr_eq(&model.variables[last.variable].values, &declared.values));
        let faces = alike.map_or_else(|| faces(model, variable).into(), |last| last.faces.clone());
        let (name, count) = (shortened(&declared.name), faces.len());
        let slot = faces.iter().fold(SLOT, |widest, face| widest.max(width(&face.label) + 0.5));
        // Short domains take one row, and long ones a block somewhat wider than high.
        let rows =
            if count as f32 * slot < 7.0 { 1 } else { ((count as f32 * slot / SLOT / 2.0).sqrt() + 0.9) as usize };
        let columns = count.div_ceil(rows).max(1);
        let across = (columns as f32 * slot).max(width(&name) * 1.12 + 0.6).max(2.4);
        let down = (count.div_ceil(columns) as f32 * SLOT).max(1.6);
        let size = point(across + 2.0 * PADDING, HEADING + down + 2.0 * PADDING);
        cards.push(Card { variable, name, faces, columns, size });
    }
    cards
}

/// A rectangle with round ends, which is a circle around a single letter.
fn pill(center: Point, width: f32, height: f32) -> Vec<Op> {
    if width <= height {
        return vec![Op::Circle(center, height / 2.0)];
    }
    let (area, round) = (Rect::around(center, point(width, height)), height / width / 2.0);
    let mut path = vec![Op::Move(area.at(round, 0.0))];
    for (edge, inner, from) in [(1.0, 1.0 - round, 0.0), (0.0, round, 1.0)] {
        path.extend([
            Op::Line(area.at(inner, from)),
            Op::Curve(area.at(edge, from), area.at(edge, 0.5)),
            Op::Curve(area.at(edge, 1.0 - from), area.at(inner, 1.0 - from)),
        ]);
    }
    path.push(Op::Close);
    path
}

impl Card {
    /// The color that the variable has been given.
    pub fn color(&self, mark: &Mark) -> Option<Ink> {
        self.faces[mark.value?.0].color
    }

    /// Its size where nothing else depends on it: a value alone needs no room for the whole domain.
    pub fn size_for(&self, mark: &Mark) -> Point {
        match mark.value.filter(|_| mark.struck.is_empty()) {
            Some((slot, _)) => point(width(&self.name).max(width(&self.faces[slot].word)) * 1.2 + 2.0, 3.6),
            None => self.size,
        }
    }

    /// Draws the card with all its signs, as a tile if `em` is too small to read.
    pub fn draw(&self, scene: &mut Scene, area: Rect, em: f32, marks: &Marks) {
        let (variable, mark, whole) = (self.variable, &marks.variables[self.variable], [Op::Rect(area)]);
        let lifted = marks.lifted.filter(|&(lifted, _)| lifted == variable).map(|(_, slot)| slot);
        scene.fill(&whole, Ink::Paper.full());
        if lifted.is_some() {
            scene.fill(&whole, Ink::Undo.at(12));
        }
        if em < SMALLEST_TYPE {
            tile::draw(scene, area, &self.name, &self.faces, mark);
        } else {
            let heading = Rect { height: HEADING * em, ..area };
            let body = Rect::new(area.x, area.y + heading.height, area.width, area.height - heading.height);
            let color = self.color(mark).filter(|_| !mark.wiped);
            scene.fill(&[Op::Rect(heading)], color.map_or(Ink::Text.at(7), Ink::full));
            if mark.cause && color.is_some() {
                // The sign of a cause would be lost on red.
                let (corner, side) = (area.at(0.0, 0.0), area.side() * 0.3);
                let wedge =
                    [Op::Move(corner), Op::Line(corner + point(side, 0.0)), Op::Line(corner + point(0.0, side))];
                scene.fill(&wedge, Ink::Paper.full());
            }
            scene.backdrop(area, mark);
            scene.text(self.name.clone(), heading.center(), em, true, color.map_or(Ink::Text, lettering).full());
            self.contents(scene, body.inset(PADDING * em), em, marks, lifted);
        }
        scene.stroke(&whole, Ink::Muted.full(), (area.side() / 14.0).min(heavy(area.side()) * 0.4));
        if !scene.spotlight(area, variable, marks) && marks.tail() == Some(variable) {
            scene.stroke(&whole, Ink::Arc.full(), heavy(area.side()) * 0.7);
        }
        if marks.focus == Some(variable) {
            scene.brackets(area);
        }
    }

    fn contents(&self, scene: &mut Scene, body: Rect, em: f32, marks: &Marks, lifted: Option<Slot>) {
        let (mark, slots) = (&marks.variables[self.variable], self.faces.len());
        scene.spots.push(Spot { area: body, node: self.variable, slots, columns: self.columns });
        match (lifted, mark.value) {
            (Some(slot), _) => {
                let label = &self.faces[slot].label;
                let size = (em * 1.25).min(body.width / (width(label) * 1.12 + 1.1));
                let center = body.center() + point(size * 0.5, 0.0);
                let arrow = center - point(size * (width(label) * 0.56 + 0.6), 0.0);
                scene.return_arrow(Rect::around(arrow, point(size, size) * 0.7));
                let (center, scale) = scene.lift(body.center(), center, em * 0.9);
                scene.text(label.clone(), center, size * scale, true, Ink::Undo.full());
            }
            // The step that leaves a variable with one value still shows what it lost.
            (_, Some(value)) if mark.struck.is_empty() => {
                // With no circle and no color, an assigned value would look like a domain of one.
                let Face { word, color, .. } = &self.faces[value.0];
                let word =
                    &if value.1 == Origin::Guess || color.is_some() { word.clone() } else { format!("= {word}") };
                let size = (body.height * 0.72).min(em * 1.7).min(body.width / (width(word) + 0.8));
                self.value(scene, word, body.center(), size, value, marks);
            }
            _ => {
                for slot in (mark.domain | mark.struck | mark.barred).iter() {
                    let place = body.part(slot, self.columns, slots);
                    match mark.value.filter(|&(own, _)| own == slot && !mark.struck.contains(slot)) {
                        Some(value) => {
                            self.value(scene, &self.faces[slot].label, place.center(), em * 0.92, value, marks)
                        }
                        None => self.candidate(scene, place, em, slot, mark),
                    }
                }
            }
        }
    }

    fn value(
        &self,
        scene: &mut Scene,
        label: &str,
        center: Point,
        size: f32,
        (slot, origin): (Slot, Origin),
        marks: &Marks,
    ) {
        let mark = &marks.variables[self.variable];
        let outline = pill(center, size * (width(label) + 0.65), size * 1.42);
        if mark.checked.contains(slot) {
            scene.fill(&outline, Ink::Arc.at(18));
        }
        if origin == Origin::Guess {
            scene.stroke(&outline, Ink::Select.full(), heavy(size * 2.4) * 0.6);
        } else if mark.held.contains(slot) {
            scene.stroke(&outline, Ink::Arc.full(), heavy(size * 2.4) * 0.6);
        }
        let ink = match mark.ink(slot, origin, marks.status) {
            // "red" in green letters would be a riddle.
            Ink::Solved | Ink::Arc | Ink::Undo if self.faces[slot].color.is_some() => Ink::Text,
            ink => ink,
        };
        scene.text(label.into(), center, size, false, ink.full());
    }

    fn candidate(&self, scene: &mut Scene, place: Rect, em: f32, slot: Slot, mark: &Mark) {
        let Face { label, color, .. } = &self.faces[slot];
        let place =
            Rect::around(place.center(), point(place.width.min(em * (width(label) + 0.7).max(SLOT)), em * SLOT));
        let Some(color) = *color else { return scene.candidate(label.clone(), place, em, slot, mark) };
        let swatch = [Op::Rect(place.inset(em * 0.08))];
        let ringed = [(mark.checked | mark.held, Ink::Arc), (mark.restored, Ink::Undo), (mark.half, Ink::Select)]
            .into_iter()
            .find(|(set, _)| set.contains(slot));
        if (mark.struck | mark.barred).contains(slot) || (mark.faint.contains(slot) && ringed.is_none()) {
            scene.fill(&swatch, color.at(16));
            return scene.candidate(label.clone(), place, em * 0.9, slot, mark);
        }
        scene.fill(&swatch, color.full());
        if matches!(color, Ink::White | Ink::Black) {
            scene.stroke(&swatch, Ink::Muted.full(), 0.75);
        }
        scene.text(label.clone(), place.center(), em * 0.85, ringed.is_some(), lettering(color).full());
        if let Some((_, ink)) = ringed {
            scene.stroke(&swatch, Ink::Paper.full(), em * 0.2);
            scene.stroke(&[Op::Rect(place)], ink.full(), em * 0.16);
        }
    }
}
