//! The signs that mean the same in every figure. Each has a shape of its own, so that none depends on color.

use super::geometry::{Point, Rect, point};
use super::palette::{Ink, Paint};
use super::scene::{Op, Scene};

/// The width of a strong line on a thing of this size.
pub fn heavy(size: f32) -> f32 {
    (size * 0.055).clamp(1.75, 5.0)
}

/// Sets off gently, and comes gently to rest.
fn eased(progress: f32) -> f32 {
    progress * progress * (3.0 - 2.0 * progress)
}

impl Scene {
    pub fn hatch(&mut self, area: Rect) {
        let gap = (area.side() / 6.0).clamp(4.0, 12.0);
        let mut path = Vec::new();
        for line in 1..=((area.width + area.height) / gap) as usize {
            let reach = line as f32 * gap;
            let (across, down) = (reach.min(area.width), reach.min(area.height));
            let corner = area.at(0.0, 0.0);
            path.extend([
                Op::Move(corner + point(across, reach - across)),
                Op::Line(corner + point(reach - down, down)),
            ]);
        }
        self.stroke(&path, Ink::Prune.at(22), 1.0);
    }

    pub fn ring(&mut self, area: Rect, ink: Ink) {
        self.stroke(&[Op::Rect(area)], ink.full(), heavy(area.side()) * 1.15);
    }

    /// The student's own selection: four corners, which leave any other ring in view.
    pub fn brackets(&mut self, area: Rect) {
        let (width, arm) = (heavy(area.side()), area.side() * 0.26);
        let (outer, mut path) = (area.inset(-width * 0.7), Vec::new());
        for (across, down) in [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)] {
            let corner = outer.at(across, down);
            let (along, up) = (point(arm - 2.0 * arm * across, 0.0), point(0.0, arm - 2.0 * arm * down));
            path.extend([Op::Move(corner + along), Op::Line(corner), Op::Line(corner + up)]);
        }
        self.stroke(&path, Ink::Paper.full(), width + 2.5);
        self.stroke(&path, Ink::Text.full(), width);
    }

    /// Over a dead end.
    pub fn cross(&mut self, area: Rect) {
        let inner = area.inset(area.side() * 0.1);
        let [a, b, c, d] = [(0.0, 0.0), (1.0, 1.0), (1.0, 0.0), (0.0, 1.0)].map(|(x, y)| inner.at(x, y));
        self.stroke(&[Op::Move(a), Op::Line(b), Op::Move(c), Op::Line(d)], Ink::Prune.at(40), heavy(area.side()) * 0.7);
        self.ring(area, Ink::Prune);
    }

    /// A line through a value, reaching this far to each side.
    pub fn strike(&mut self, center: Point, reach: Point, size: f32) {
        self.stroke(
            &[Op::Move(center - reach), Op::Line(center + reach)],
            Ink::Prune.full(),
            (size * 0.085).clamp(1.0, 4.0),
        );
    }

    /// A curved arrow that bows sideways by `bow`. A rim of paper keeps it apart from what it crosses.
    pub fn arrow(&mut self, from: Point, to: Point, bow: f32, paint: Paint, width: f32) {
        let control = (from + to) * 0.5 + (to - from).unit().turned() * bow;
        // The part of the curve that has been travelled is a curve of the same kind.
        let (share, length) = (eased(self.progress), width * 2.6 + 3.0);
        let (control, to) =
            (from.toward(control, share), from.toward(control, share).toward(control.toward(to, share), share));
        if share < 1.0 && (to - from).length() < length {
            return;
        }
        let along = (to - control).unit();
        let base = to - along * length;
        let shaft = [Op::Move(from), Op::Curve(control, base)];
        self.stroke(&shaft, Ink::Paper.at(paint.percent / 3 * 2), width + 2.0);
        self.stroke(&shaft, paint, width);
        self.arrowhead(to, along, length, paint);
    }

    pub fn arrowhead(&mut self, tip: Point, along: Point, length: f32, paint: Paint) {
        let (base, wing) = (tip - along * length, along.turned() * (length * 0.48));
        self.fill(&[Op::Move(tip), Op::Line(base + wing), Op::Line(base - wing), Op::Close], paint);
    }

    /// Where a value that is being taken back is drawn, on its way between two centers, and how much enlarged. It rises
    /// by about `height`.
    pub fn lift(&self, from: Point, to: Point, height: f32) -> (Point, f32) {
        let share = eased(self.progress);
        let risen = 4.0 * share * (1.0 - share);
        (from.toward(to, share) - point(0.0, height * risen), 1.0 + 0.5 * risen)
    }

    /// The sign of a backtrack, filling a square.
    pub fn return_arrow(&mut self, area: Rect) {
        let turn = [
            Op::Move(area.at(0.3, 0.95)),
            Op::Line(area.at(0.6, 0.95)),
            Op::Curve(area.at(1.0, 0.95), area.at(1.0, 0.62)),
            Op::Curve(area.at(1.0, 0.3), area.at(0.6, 0.3)),
            Op::Line(area.at(0.4, 0.3)),
        ];
        self.stroke(&turn, Ink::Undo.full(), (area.side() * 0.14).clamp(1.0, 4.0));
        self.arrowhead(area.at(-0.1, 0.3), point(-1.0, 0.0), area.side() * 0.56, Ink::Undo.full());
    }
}
