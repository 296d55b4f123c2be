//! A variable too small to be a card: as much of its name, value and domain as a square has room for.

use super::swatch::{Face, lettering};
use crate::csp::scene::marks::{Mark, Origin};
use crate::draw::text::{SMALLEST_TYPE, width};
use crate::draw::{Ink, Op, Rect, Scene, point};

pub fn draw(scene: &mut Scene, area: Rect, name: &str, faces: &[Face], mark: &Mark) {
    let (side, value) = (area.side(), mark.value.map(|(slot, _)| &faces[slot]));
    let color = value.and_then(|face| face.color);
    if value.is_some() {
        scene.fill(&[Op::Rect(area)], color.map_or(Ink::Text.at(if side < 11.0 { 80 } else { 7 }), Ink::full));
    }
    scene.backdrop(area, mark);
    let mut write = |text: &str, place: Rect, bold| {
        let size = (place.width * 0.9 / width(text)).min(place.height * 0.85);
        if size >= SMALLEST_TYPE {
            scene.text(text.into(), place.center(), size, bold, color.map_or(Ink::Text, lettering).full());
        }
        size >= SMALLEST_TYPE
    };
    let body = if write(name, area.part(0, 1, 2), false) { area.part(1, 1, 2) } else { area };
    match value {
        Some(face) => _ = write(&face.label, body, true),
        None => domain(scene, body.inset(side * 0.06), faces, mark),
    }
    if matches!(mark.value, Some((_, Origin::Guess))) {
        scene.stroke(&[Op::Circle(area.center(), side * 0.76)], Ink::Select.full(), (side * 0.1).min(1.5));
    }
}

/// A dot for each value in its fixed slot, or failing that a gauge of how many are left.
fn domain(scene: &mut Scene, area: Rect, faces: &[Face], mark: &Mark) {
    let columns = ((faces.len() as f32 * area.width / area.height).sqrt().ceil() as usize).min(faces.len());
    let side = area.part(0, columns, faces.len()).side();
    if side < 4.0 {
        let height = area.height * (mark.domain - mark.faint).len() as f32 / faces.len() as f32;
        let paint = if mark.restored.is_empty() { Ink::Muted.at(25) } else { Ink::Undo.at(70) };
        scene.fill(&[Op::Rect(Rect { y: area.y + area.height - height, height, ..area })], paint);
        if !mark.struck.is_empty() {
            scene.strike(area.center(), point(area.width, area.height) * 0.5, area.side() * 1.5);
        }
        return;
    }
    for slot in (mark.domain | mark.struck).iter() {
        let center = area.part(slot, columns, faces.len()).center();
        if (mark.half & mark.domain).contains(slot) {
            scene.underline(area.part(slot, columns, faces.len()));
        }
        let dot = |share: f32| [Op::Rect(Rect::around(center, point(side, side) * share))];
        if mark.struck.contains(slot) {
            scene.strike(center, point(side, side) * 0.34, side * 2.5);
            continue;
        }
        if (mark.checked | mark.restored).contains(slot) {
            scene.fill(&dot(1.2), if mark.checked.contains(slot) { Ink::Arc } else { Ink::Undo }.full());
        }
        let (ink, share) = faces[slot].color.map_or((Ink::Muted, 0.5), |color| (color, 0.8));
        scene.fill(&dot(share), ink.at(if mark.faint.contains(slot) { 22 } else { 100 }));
    }
}
