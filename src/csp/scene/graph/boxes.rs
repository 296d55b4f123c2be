//! Constraints on three or more variables, each as a box that is joined to them.

use crate::csp::model::{ConstraintId, Csp, Model, Rule, Test, Var, VarSet};
use crate::csp::scene::marks::Link;
use crate::draw::text::{SMALLEST_IN_HALL, SMALLEST_TYPE, shortened, width, wrapped};
use crate::draw::{Ink, Op, Point, Rect, Scene, heavy, point};

/// A variable by its number, or after the last of them a box.
pub type Node = usize;

/// Laying out more would hold up the first picture.
const MAX_BOXES: usize = 256;
/// In ems of the cards' type.
const TYPE: f32 = 0.85;
/// From this size of the cards' type, a box can be read in a hall.
pub const LEGIBLE: f32 = SMALLEST_IN_HALL / TYPE;
const LINE_HEIGHT: f32 = 1.05;

#[derive(Clone)]
pub struct ConstraintBox {
    pub scope: Vec<Var>,
    /// The number that it has in a run which revises it as one constraint.
    pub constraint: ConstraintId,
    /// It also stands for the edges between its variables.
    pub all_different: bool,
    lines: Vec<String>,
    /// In ems.
    pub size: Point,
}

#[derive(Clone, Default)]
pub struct Boxes {
    pub all: Vec<ConstraintBox>,
    /// How many wide constraints have no box, if there are too many.
    pub left_out: usize,
    /// By variable, those that it differs from only by an all-different with a box.
    covered: Vec<VarSet>,
}

impl Boxes {
    /// `csp` is that of the run. A binary problem keeps its plain graph, unless the run takes an all-different whole.
    pub fn new(model: &Model, csp: &Csp) -> Self {
        let written = model.csp.wide_constraints().filter_map(|constraint| model.csp.wide(constraint));
        let wide: Vec<_> = written.chain(model.csp.all_different()).collect();
        if csp.wide_constraints().is_empty() || wide.len() > MAX_BOXES {
            return Self { left_out: csp.wide_constraints().len(), ..Self::default() };
        }
        let numbered = wide.into_iter().zip(csp.wide_constraints().start..);
        let all: Vec<_> = numbered
            .map(|(wide, constraint)| {
                let all_different = matches!(wide.test, Test::AllDifferent(_));
                let lines = if all_different { vec!["all".into(), "different".into()] } else { lines(&wide.text) };
                let across = lines.iter().map(|line| width(line)).fold(0.0, f32::max) * TYPE;
                let size = point(across + 0.8, lines.len() as f32 * LINE_HEIGHT + 0.6);
                ConstraintBox { scope: wide.scope.clone(), constraint, all_different, lines, size }
            })
            .collect();
        let mut covered = vec![VarSet::EMPTY; model.variables.len()];
        for ConstraintBox { scope, .. } in all.iter().filter(|each| each.all_different) {
            let members: VarSet = scope.iter().copied().collect();
            scope.iter().for_each(|&variable| covered[variable] = covered[variable] | members);
        }
        for rule in &model.rules {
            if let Rule::Stated { scope, .. } = rule
                && let [i, j] = scope[..]
            {
                covered[i].remove(j);
                covered[j].remove(i);
            }
        }
        Self { all, left_out: 0, covered }
    }

    /// Whether a box stands for the edge between two variables.
    pub fn covers(&self, i: Var, j: Var) -> bool {
        self.covered.get(i).is_some_and(|others| others.contains(j))
    }

    pub fn nodes(&self) -> impl Iterator<Item = (Node, &ConstraintBox)> {
        (self.covered.len()..).zip(&self.all)
    }

    /// From each variable to each of its boxes.
    pub fn spokes(&self) -> impl Iterator<Item = (Var, Node)> {
        self.nodes().flat_map(|(node, each)| each.scope.iter().map(move |&variable| (variable, node)))
    }

    /// The box that a link passes through.
    pub fn on(&self, Link { from, to, wide }: Link) -> Option<Node> {
        let joins = |each: &ConstraintBox| match wide {
            Some(constraint) => each.constraint == constraint,
            None => each.all_different && each.scope.contains(&from) && each.scope.contains(&to),
        };
        (wide.is_some() || self.covers(from, to))
            .then(|| self.nodes().find(|(_, each)| joins(each)))?
            .map(|(node, _)| node)
    }

    /// The straight pieces of some links, each once.
    pub fn legs(&self, links: impl IntoIterator<Item = Link>) -> Vec<(Node, Node)> {
        let mut legs = Vec::new();
        for link in links {
            match self.on(link) {
                Some(node) => legs.extend([(link.from, node), (node, link.to)]),
                None => legs.push((link.from, link.to)),
            }
        }
        legs.sort_unstable();
        legs.dedup();
        legs
    }
}

/// An equation breaks at its sign, if each side then fits a line.
fn lines(text: &str) -> Vec<String> {
    const EMS: f32 = 8.0;
    let lines = match text.split_once(" = ") {
        Some((left, right)) if width(text) > EMS && width(left).max(width(right)) <= EMS => {
            vec![left.into(), format!("= {right}")]
        }
        _ => wrapped(text, EMS.max(width(text) / 3.0).min(16.0)),
    };
    lines.into_iter().map(|line| if width(&line) > 20.0 { shortened(&line) } else { line }).collect()
}

impl ConstraintBox {
    /// Dark, so that it is not taken for a variable; in an `ink` of its own while a step is about it.
    pub fn draw(&self, scene: &mut Scene, area: Rect, em: f32, ink: Option<Ink>) {
        let whole = [Op::Rect(area)];
        scene.fill(&whole, Ink::Paper.full());
        scene.fill(&whole, ink.unwrap_or(Ink::Muted).full());
        if ink.is_some() {
            scene.stroke(&whole, ink.unwrap_or(Ink::Muted).full(), heavy(area.side()));
        }
        let (body, count) = (area.inset(0.3 * em), self.lines.len());
        for (place, line) in self.lines.iter().enumerate().filter(|_| em >= SMALLEST_TYPE) {
            scene.text(line.clone(), body.part(place, 1, count).center(), em * TYPE, false, Ink::Paper.full());
        }
    }
}
