//! The constraints between the cards: two arrows for each, one for either arc, or a line to the box of a wide one.

use super::boxes::Node;
use super::sheet::Sheet;
use crate::csp::model::ArcId;
use crate::csp::scene::marks::{Link, Marks, WideArc};
use crate::csp::scene::view::View;
use crate::csp::solver::{Algorithm, Solver};
use crate::draw::{Ink, Op, Paint, Point, Scene, Zone};

/// With more constraints in view, arrows cannot be told apart, and plain lines take their place.
pub const MAX_ARROWED: usize = 130;
/// More lines than this paint the paper gray, and slowly.
pub const MAX_LINES: usize = 2000;

/// How an arc stands, other than being revised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// Every value of its tail has a support.
    Consistent,
    /// Some value has none, and yet the arc is not in the queue.
    Inconsistent,
    Waiting,
}

/// Tells how each arc stands. Consistency is read off the domains, since only AC-3 makes it follow from the queue.
pub fn standings(solver: &Solver) -> impl Fn(ArcId) -> Standing {
    let (csp, domains) = (solver.csp(), solver.domains());
    let mut waiting = vec![false; csp.arcs().len()];
    solver.queue().flat_map(|item| solver.arcs_of(item)).for_each(|arc| waiting[arc] = true);
    move |id| {
        let arc = csp.arcs()[id];
        let supported = |x| arc.head().is_none_or(|head| !(csp.supports(arc, x) & domains[head]).is_empty());
        match waiting[id] {
            true => Standing::Waiting,
            false if domains[arc.tail()].iter().all(supported) => Standing::Consistent,
            false => Standing::Inconsistent,
        }
    }
}

pub struct Arcs<'a> {
    pub sheet: &'a Sheet,
    pub marks: &'a Marks,
    view: &'a View,
    /// The width of a plain arrow.
    width: f32,
}

impl<'a> Arcs<'a> {
    pub fn new(sheet: &'a Sheet, marks: &'a Marks, view: &'a View) -> Self {
        Self { sheet, marks, view, width: sheet.arrow_width() }
    }

    fn line(&self, (tail, head): (Node, Node)) -> (Point, Point) {
        let is_spoke = tail.max(head) >= self.sheet.cards.len();
        self.sheet.line(tail, head, if is_spoke { 0.0 } else { self.sheet.lane() }, self.width * 1.8)
    }

    /// Draws these constraints as they stand. On a map the borders show them, so only waiting arcs are drawn.
    pub fn draw(&self, scene: &mut Scene, solver: &Solver, edges: &[ArcId], on_map: bool) {
        let (arcs, width) = (solver.csp().arcs(), self.width);
        let directed = solver.options().algorithm != Algorithm::MinConflicts && !self.view.bare;
        let arrowed = directed && edges.len() <= MAX_ARROWED;
        let standing = standings(solver);
        let standing = |id| match directed.then(|| standing(id)) {
            // In practice, an arc that is seen to be inconsistent would give the answer away.
            Some(Standing::Inconsistent) if self.view.cues.is_some() => Standing::Consistent,
            standing => standing.unwrap_or(Standing::Consistent),
        };
        let mut paths: [(Vec<Op>, Vec<Op>); 3] = Default::default();
        let mut length = 0.0;
        for id in edges.iter().flat_map(|&edge| solver.csp().arcs_of(arcs[edge].constraint())) {
            let Some(head) = arcs[id].head() else { continue };
            let (ends, own) = ((arcs[id].tail(), head), standing(id));
            if on_map && own != Standing::Waiting {
                continue;
            }
            let (shafts, heads) = &mut paths[own as usize];
            let (from, to) = if arrowed { self.line(ends) } else { self.sheet.line(ends.0, ends.1, 0.0, 0.0) };
            // On a plain line, each arc has the half that ends at its head.
            let start = if arrowed { from } else { (from + to) * 0.5 };
            length += (to - from).length().min(scene.width) / 2.0;
            if directed {
                scene.zones.push(Zone { corners: vec![start, to], node: ends.0, head: Some(ends.1) });
            }
            if !arrowed {
                shafts.extend([Op::Move(start), Op::Line(to)]);
            } else if self.marks.arc != Some(ends) {
                let back = (from - to).unit() * (width * 3.6 + 2.5);
                let (base, wing) = (to + back, back.turned() * 0.42);
                shafts.extend([Op::Move(base), Op::Line(from)]);
                heads.extend([Op::Move(to), Op::Line(base + wing), Op::Line(base - wing), Op::Close]);
            }
        }
        // The more of the paper the lines cover, the fainter they are.
        let strength = (5.0 * scene.width * scene.height / (length * width + 1.0)).clamp(14.0, 100.0) as u8;
        for ((shafts, heads), (paint, dash, hollow)) in paths.iter().zip([
            (Ink::Muted.at(strength.min(75)), 0.0, false),
            (Ink::Prune.at(strength), 1.9, true),
            (Ink::Arc.at(strength), 4.0, false),
        ]) {
            // Dashes are slow to paint by the thousand.
            self.lines(scene, shafts, paint, 0.9, if edges.len() > 600 { 0.0 } else { dash });
            if hollow { scene.stroke(heads, paint, width * 0.9) } else { scene.fill(heads, paint) }
        }
    }

    /// Joins each box to its variables. Whether a wide arc is consistent could take billions of checks to tell, so a
    /// line only says whether one is waiting.
    pub fn spokes(&self, scene: &mut Scene, solver: &Solver) {
        let (csp, boxes) = (solver.csp(), &self.sheet.boxes);
        let waiting = solver.queue().filter(|_| !self.view.bare).flat_map(|item| solver.arcs_of(item));
        let waiting = waiting.map(|id| csp.arcs()[id]).filter_map(|arc| {
            Some((arc.tail(), boxes.on(Link::along(arc, arc.tail(), arc.head().unwrap_or(arc.tail())))?))
        });
        let mut waiting: Vec<_> = waiting.collect();
        waiting.sort_unstable();
        let (mut plain, mut dashed) = (Vec::new(), Vec::new());
        for spoke in boxes.spokes().filter(|&(variable, node)| self.sheet.shows(variable, node)) {
            let (from, to) = self.sheet.line(spoke.0, spoke.1, 0.0, 0.0);
            if csp.arc_with_ends(spoke).is_some() {
                scene.zones.push(Zone { corners: vec![from, to], node: spoke.0, head: Some(spoke.1) });
            }
            if waiting.binary_search(&spoke).is_ok() {
                let (along, head) = ((to - from).unit(), self.width * 3.6 + 2.5);
                dashed.extend([Op::Move(to - along * head), Op::Line(from)]);
                scene.arrowhead(to, along, head, Ink::Arc.full());
            } else {
                plain.extend([Op::Move(from), Op::Line(to)]);
            }
        }
        self.lines(scene, &plain, Ink::Muted.at(75), 0.9, 0.0);
        self.lines(scene, &dashed, Ink::Arc.full(), 0.9, 4.0);
    }

    /// Draws the boxes, each in the ink of what passes through it.
    pub fn boxes(&self, scene: &mut Scene) {
        let (marks, sheet) = (self.marks, self.sheet);
        let passed = |links: &[Link]| links.iter().filter_map(|&link| sheet.boxes.on(link)).collect::<Vec<_>>();
        let (revised, blamed) = (passed(&self.revised()), passed(&[&marks.why[..], &marks.conflicts].concat()));
        for (node, each) in sheet.boxes.nodes() {
            let inks = [(&revised, Ink::Arc), (&blamed, Ink::Prune)];
            let ink = inks.into_iter().find(|(nodes, _)| nodes.contains(&node)).map(|(_, ink)| ink);
            scene
                .dimmed(marks.is_dimmed() && ink.is_none(), |scene| each.draw(scene, sheet.areas[node], sheet.em, ink));
        }
    }

    fn revised(&self) -> Vec<Link> {
        self.marks.arc.map(Link::binary).into_iter().chain(self.marks.wide.iter().flat_map(WideArc::links)).collect()
    }

    /// Strokes pairs of points, in multiples of the plain width. One path that crosses itself all over paints slowly.
    pub fn lines(&self, scene: &mut Scene, path: &[Op], paint: Paint, width: f32, dash: f32) {
        // So does a thick line.
        let width = (self.width * width).min(if path.len() > 1200 { 1.0 / self.view.density } else { f32::MAX });
        path.chunks(32).for_each(|part| scene.dashed(part, paint, width, self.width * dash));
    }

    /// Draws what the step is about, over the rest.
    pub fn emphasize(&self, scene: &mut Scene) {
        let (marks, width) = (self.marks, self.width);
        let mut path = Vec::new();
        let boxes = &self.sheet.boxes;
        for (i, j) in boxes.legs(marks.conflicts.iter().copied().step_by(marks.conflicts.len() / MAX_LINES + 1)) {
            let (from, to) = self.sheet.line(i, j, 0.0, 0.0);
            path.extend([Op::Move(from), Op::Line(to)]);
        }
        let crowded = marks.conflicts.len() > 40;
        self.lines(scene, &path, Ink::Prune.at(if crowded { 40 } else { 100 }), if crowded { 1.0 } else { 2.4 }, 0.0);
        // An arc that has just joined the queue is dashed like the others there, but bolder.
        let requeued = marks.requeued.iter().map(|&arc| Link::binary(arc));
        let requeued = boxes.legs(requeued.chain(marks.wide_requeued.iter().flat_map(WideArc::links)));
        for (from, to) in
            requeued.into_iter().filter(|&(tail, _)| tail < self.sheet.cards.len()).map(|leg| self.line(leg))
        {
            let (along, head) = ((to - from).unit(), width * 5.0 + 3.0);
            let shaft = [Op::Move(to - along * head), Op::Line(from)];
            scene.stroke(&shaft, Ink::Paper.full(), width * 1.8);
            scene.dashed(&shaft, Ink::Arc.full(), width * 1.8, width * 4.0);
            scene.arrowhead(to, along, head, Ink::Arc.full());
        }
        let mut arrows = |links: Vec<Link>, paint: Paint, width: f32| {
            for (from, to) in boxes.legs(links).into_iter().map(|leg| self.line(leg)) {
                scene.arrow(from, to, 0.0, paint, width);
            }
        };
        arrows(marks.why.clone(), Ink::Prune.full(), width * 1.9);
        // Faint, so that the arc under the pointer is not taken for the one being revised.
        let pointed = marks.pointed.map(Link::binary).into_iter();
        let pointed = pointed.chain(marks.wide_pointed.iter().flat_map(WideArc::links));
        arrows(pointed.collect(), Ink::Arc.at(36), (width * 3.6).max(4.0));
        arrows(self.revised(), Ink::Arc.full(), width * 2.6);
    }

    /// A jump follows no constraint, so it bows, and passes over whatever is in its way.
    pub fn jump(&self, scene: &mut Scene) {
        let Some((from, to)) = self.marks.jump else { return };
        let (start, end) = self.line((from, to));
        let inward = (self.sheet.paper.center() - start).dot((end - start).turned());
        let bow = ((end - start).length() * 0.25).copysign(inward);
        let (start, end) = self.sheet.line(from, to, (self.sheet.lane() * 2.5).copysign(inward), self.width * 1.8);
        scene.arrow(start, end, bow, Ink::Undo.full(), (self.width * 2.6).max(3.0));
    }
}
