//! The signs for what is marked on a variable, which every figure of a constraint problem shares.

use super::marks::{Mark, Marks};
use crate::csp::model::{Slot, Var};
use crate::csp::solver::Status;
use crate::draw::{Ink, Op, Rect, Scene, heavy, point};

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
        if mark.argued {
            self.fill(&whole, Ink::Arc.at(16));
        }
        if mark.blamed {
            self.fill(&whole, Ink::Undo.at(13));
            self.dashed(
                &[Op::Rect(area.inset(heavy(size) * 0.7))],
                Ink::Undo.full(),
                heavy(size) * 0.6,
                heavy(size) * 1.6,
            );
        }
        if mark.rejoined {
            self.fill(&whole, Ink::Undo.at(12));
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

    /// One value of a domain, at this size of type. Draws nothing for a value that is simply gone.
    pub(super) fn candidate(&mut self, label: String, area: Rect, size: f32, slot: Slot, mark: &Mark) {
        self.dimmed(mark.faded.contains(slot), |scene| scene.full_candidate(label, area, size, slot, mark));
    }

    fn full_candidate(&mut self, label: String, area: Rect, size: f32, slot: Slot, mark: &Mark) {
        let center = area.center();
        let reach = size * 0.3 * label.chars().count() as f32;
        let pad = [if reach > size * 0.7 {
            Op::Rect(area)
        } else {
            Op::Circle(center, (area.side() * 0.52).min(size * 0.62))
        }];
        let (paint, bold) = if mark.struck.contains(slot) {
            (Ink::Prune.full(), false)
        } else if mark.checked.contains(slot) {
            self.fill(&pad, Ink::Arc.full());
            (Ink::Paper.full(), true)
        } else if mark.restored.contains(slot) {
            self.fill(&pad, Ink::Undo.at(18));
            (Ink::Undo.full(), true)
        } else if (mark.held & mark.domain).contains(slot) {
            self.fill(&pad, Ink::Paper.full());
            self.stroke(&pad, Ink::Arc.full(), (size * 0.1).max(1.2));
            (Ink::Arc.full(), true)
        } else if (mark.half & mark.domain).contains(slot) {
            self.underline(area);
            (Ink::Text.full(), false)
        } else if mark.domain.contains(slot) {
            (if mark.faint.contains(slot) { Ink::Muted.at(32) } else { Ink::Muted.full() }, false)
        } else if mark.barred.contains(slot) {
            let reach = point(reach + size * 0.14, size * 0.24);
            self.stroke(
                &[Op::Move(center - reach), Op::Line(center + reach)],
                Ink::Arc.full(),
                (size * 0.085).max(1.0),
            );
            (Ink::Arc.at(70), false)
        } else {
            return;
        };
        self.text(label, center, size, bold, paint);
        if mark.struck.contains(slot) {
            self.strike(center, point(reach + size * 0.14, size * 0.24), size);
        }
    }

    /// Under a value of the half that is being tried. Those of a row join into one band.
    pub(super) fn underline(&mut self, area: Rect) {
        let rule = Rect { y: area.y + area.height * 0.92, height: (area.height * 0.08).max(1.5), ..area };
        self.fill(&[Op::Rect(area)], Ink::Select.at(18));
        self.fill(&[Op::Rect(rule)], Ink::Select.full());
    }

    /// The ring of a variable whose domain is empty, whose assignment or split is undone, or that is selected.
    /// Tells whether it has one.
    pub(super) fn spotlight(&mut self, area: Rect, variable: Var, marks: &Marks) -> bool {
        let mark = &marks.variables[variable];
        if mark.wiped {
            self.cross(area);
        } else if mark.rejoined || marks.lifted.is_some_and(|(lifted, _)| lifted == variable) {
            self.ring(area, Ink::Undo);
        } else if marks.selected == Some(variable) {
            self.ring(area, Ink::Select);
        } else {
            return false;
        }
        true
    }

    /// Frames a finished run in a line of its own for each ending.
    pub(super) fn ending(&mut self, area: Rect, status: Status) {
        let (frame, width) = ([Op::Rect(area)], (area.side() / 130.0).clamp(3.0, 6.0));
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
