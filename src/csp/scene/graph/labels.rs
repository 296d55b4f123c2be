//! The constraints in words, each on its edge where it covers no card and no other label.

use super::sheet::Sheet;
use crate::csp::model::{Model, Var};
use crate::draw::text::{width, wrapped};
use crate::draw::{Ink, Op, Point, Rect, Scene, point};

type Line = (Point, Point);

const LINE_HEIGHT: f32 = 1.2;
#[derive(Clone)]
struct Label {
    lines: Vec<String>,
    area: Rect,
    size: f32,
}

impl Label {
    fn new(text: &str, ems: f32, center: Point, size: f32) -> Self {
        let lines = wrapped(text, ems);
        let across = lines.iter().fold(0.0, |widest, line| width(line).max(widest)) + 0.35;
        Self {
            area: Rect::around(
                center,
                point(across, lines.len() as f32 * if text == "≠" { 0.9 } else { LINE_HEIGHT }) * size,
            ),
            lines,
            size,
        }
    }

    fn draw(self, scene: &mut Scene, ink: Ink) {
        let count = self.lines.len();
        for (place, line) in self.lines.into_iter().enumerate() {
            let row = self.area.part(place, 1, count);
            let behind = Rect::around(row.center(), point((width(&line) + 0.35) * self.size, row.height));
            scene.fill(&[Op::Rect(behind)], Ink::Paper.full());
            scene.text(line, row.center(), self.size, false, ink.full());
        }
    }
}

/// Finds a free place along a line, best of all one that hides none of the `others`.
fn place(text: &str, size: f32, (from, to): Line, others: &[Line], taken: &[Rect], window: Rect) -> Option<Label> {
    let (smaller, mut second_best) = ((size * 0.82).max(9.0), None);
    for (ems, size) in [(15.0, size), (10.0, size), (7.0, size), (7.0, smaller), (4.5, smaller)] {
        let mut label = Label::new(text, ems, from, size);
        for share in [0.5, 0.4, 0.6, 0.3, 0.7] {
            let mut area = Rect::around(from + (to - from) * share, point(label.area.width, label.area.height));
            if window.contains(area.center()) {
                area = area.kept_in(window.inset(6.0));
            }
            let hides_arrowhead = [from, to].iter().any(|&end| area.inset(-size * 0.6).contains(end));
            if hides_arrowhead || taken.iter().any(|other| other.meets(area)) {
                continue;
            }
            label.area = area;
            let crosses = |&(start, end): &Line| {
                let normal = (end - start).turned().unit();
                let reach = (area.width * normal.x.abs() + area.height * normal.y.abs()) / 2.0;
                start != from && area.center().away_from(start, end).length() < reach
            };
            if !others.iter().any(crosses) {
                return Some(label);
            }
            second_best.get_or_insert_with(|| label.clone());
        }
    }
    second_best
}

/// Labels these edges. That of `current` is written out even where there is no room.
pub fn draw(scene: &mut Scene, sheet: &Sheet, model: &Model, edges: &[(Var, Var)], current: Option<(Var, Var)>) {
    let lines: Vec<Line> = edges.iter().map(|&(i, j)| sheet.line(i, j, 0.0, 0.0)).collect();
    let wording = |&(i, j): &(Var, Var)| {
        let (text, a, b) = (model.constraint(i, j), &model.variables[i].name, &model.variables[j].name);
        if [(a, b), (b, a)].iter().any(|(a, b)| text == format!("{a} ≠ {b}")) { "≠".into() } else { text }
    };
    let texts: Vec<String> = edges.iter().map(wording).collect();
    let (mut taken, mut in_front) = (sheet.areas.clone(), None);
    // A bare ≠ fits almost anywhere, so it goes last.
    for bare in [false, true] {
        let size = (sheet.em * if bare { 1.05 } else { 0.82 }).max(9.5);
        for ((&(i, j), &line), text) in edges.iter().zip(&lines).zip(&texts).filter(|(_, text)| bare == (*text == "≠"))
        {
            let place = |text| place(text, size, line, &lines, &taken, sheet.window);
            if current.is_some_and(|arc| arc == (i, j) || arc == (j, i)) {
                in_front =
                    place(text).or_else(|| (!bare).then(|| Label::new(text, 11.0, (line.0 + line.1) * 0.5, size)));
                taken.extend(in_front.as_ref().map(|label| label.area));
            } else if let Some(label) = place(text).or_else(|| place("…").filter(|_| !bare)) {
                taken.push(label.area);
                label.draw(scene, Ink::Text);
            }
        }
    }
    if let Some(label) = in_front {
        label.draw(scene, Ink::Arc);
    }
}
