//! The signs that mean the same in every figure. Each has a shape of its own, so that none depends on color.

use super::geometry::{point, within};
use super::marks::Mark;
use super::{Ink, Op, Paint, Point, Rect, Scene};
use crate::csp::model::Slot;
use crate::csp::solver::Status;

/// The width of a strong line on a thing of this size.
#[inline(never)]
pub fn heavy(size: f32) -> f32 {
    within(size * 0.055, 1.75, 5.0)
}

impl Scene {
    /// The tints and signs that lie behind a variable's values.
    pub(super) fn backdrop(&mut self, area: Rect, mark: &Mark) {
        let (whole, size) = ([Op::Rect(area)], area.side());
        if mark.heat > 0 {
            self.fill(&whole, Ink::Select.at(mark.heat / 2));
        }
        if mark.tied {
            self.fill(&whole, Ink::Select.at(9));
            self.dashed(&[Op::Rect(area.inset(size * 0.04 + 1.0))], Ink::Select.full(), heavy(size) * 0.4, 3.5);
        }
        if mark.wiped || mark.clash {
            self.fill(&whole, Ink::Prune.at(10));
        }
        if mark.wiped {
            self.hatch(area);
        }
        if mark.cause {
            let corner = area.at(0.0, 0.0);
            let (across, down) = (corner + point(size * 0.2, 0.0), corner + point(0.0, size * 0.2));
            self.fill(&[Op::Move(corner), Op::Line(across), Op::Line(down), Op::Close], Ink::Prune.full());
        }
    }

    fn hatch(&mut self, area: Rect) {
        let gap = within(area.side() / 6.0, 4.0, 12.0);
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

    pub(super) fn ring(&mut self, area: Rect, ink: Ink) {
        self.stroke(&[Op::Rect(area)], ink.full(), heavy(area.side()) * 1.15);
    }

    /// The student's own selection: four corners, which leave any other ring in view.
    pub(super) fn brackets(&mut self, area: Rect) {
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

    /// Over a variable with no value left.
    pub(super) fn cross(&mut self, area: Rect) {
        let inner = area.inset(area.side() * 0.1);
        let [a, b, c, d] = [(0.0, 0.0), (1.0, 1.0), (1.0, 0.0), (0.0, 1.0)].map(|(x, y)| inner.at(x, y));
        self.stroke(&[Op::Move(a), Op::Line(b), Op::Move(c), Op::Line(d)], Ink::Prune.at(40), heavy(area.side()) * 0.7);
        self.ring(area, Ink::Prune);
    }

    /// One value of a domain, at this size of type. Draws nothing for a value that is simply gone.
    pub(super) fn candidate(&mut self, label: String, area: Rect, size: f32, slot: Slot, mark: &Mark) {
        let center = area.center();
        let reach = size * 0.3 * label.chars().count() as f32;
        let pad = [if reach > size * 0.7 { Op::Rect(area) } else { Op::Circle(center, area.side() * 0.52) }];
        let (paint, bold) = if mark.struck.contains(slot) {
            (Ink::Prune.full(), false)
        } else if mark.checked.contains(slot) {
            self.fill(&pad, Ink::Arc.full());
            (Ink::Paper.full(), true)
        } else if mark.restored.contains(slot) {
            self.fill(&pad, Ink::Undo.at(18));
            (Ink::Undo.full(), true)
        } else if mark.domain.contains(slot) {
            (if mark.faint.contains(slot) { Ink::Muted.at(32) } else { Ink::Muted.full() }, false)
        } else {
            return;
        };
        self.text(label, center, size, bold, paint);
        if mark.struck.contains(slot) {
            self.strike(center, point(reach + size * 0.14, size * 0.24), size);
        }
    }

    /// A line through a value, reaching this far to each side.
    pub(super) fn strike(&mut self, center: Point, reach: Point, size: f32) {
        self.stroke(
            &[Op::Move(center - reach), Op::Line(center + reach)],
            Ink::Prune.full(),
            within(size * 0.085, 1.0, 4.0),
        );
    }

    /// A curved arrow that bows sideways by `bow`. A rim of paper keeps it apart from what it crosses.
    pub(super) fn arrow(&mut self, from: Point, to: Point, bow: f32, paint: Paint, width: f32) {
        let control = (from + to) * 0.5 + (to - from).unit().turned() * bow;
        let (along, length) = ((to - control).unit(), width * 2.6 + 3.0);
        let base = to - along * length;
        let shaft = [Op::Move(from), Op::Curve(control, base)];
        self.stroke(&shaft, Ink::Paper.at(paint.percent / 3 * 2), width + 2.0);
        self.stroke(&shaft, paint, width);
        self.arrowhead(to, along, length, paint);
    }

    pub(super) fn arrowhead(&mut self, tip: Point, along: Point, length: f32, paint: Paint) {
        let (base, wing) = (tip - along * length, along.turned() * (length * 0.48));
        self.fill(&[Op::Move(tip), Op::Line(base + wing), Op::Line(base - wing), Op::Close], paint);
    }

    /// The sign of a backtrack, filling a square.
    pub(super) fn return_arrow(&mut self, area: Rect) {
        let turn = [
            Op::Move(area.at(0.3, 0.95)),
            Op::Line(area.at(0.6, 0.95)),
            Op::Curve(area.at(1.0, 0.95), area.at(1.0, 0.62)),
            Op::Curve(area.at(1.0, 0.3), area.at(0.6, 0.3)),
            Op::Line(area.at(0.4, 0.3)),
        ];
        self.stroke(&turn, Ink::Undo.full(), within(area.side() * 0.14, 1.0, 4.0));
        self.arrowhead(area.at(-0.1, 0.3), point(-1.0, 0.0), area.side() * 0.56, Ink::Undo.full());
    }

    /// Frames a finished run in a line of its own for each ending.
    pub(super) fn ending(&mut self, area: Rect, status: Status) {
        let (frame, width) = ([Op::Rect(area)], within(area.side() / 130.0, 3.0, 6.0));
        let (ink, dash) = match status {
            Status::Running => return,
            Status::Solved => (Ink::Solved, 0.0),
            Status::Unsatisfiable => (Ink::Prune, 0.0),
            Status::NoMoreSolutions => (Ink::Undo, 0.0),
            Status::ArcConsistent => (Ink::Arc, width * 3.5),
            Status::GaveUp => (Ink::Muted, width * 1.8),
        };
        self.stroke(&frame, Ink::Paper.full(), width);
        self.dashed(&frame, ink.full(), width, dash);
        self.fill(&frame, ink.at(if dash == 0.0 { 6 } else { 0 }));
    }
}
