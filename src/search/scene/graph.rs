//! A graph: its edges with their costs, its nodes with their estimates, and the search on it.

use super::captions;
use super::dots::{Dots, Words};
use super::marks::{Marks, Visit, figure, line_through, small_cross};
use super::view::View;
use crate::draw::{Ink, Line, Op, Point, Rect, Scene, point};
use crate::search::model::{Cost, Graph, State};
use crate::search::solver::Standing;

/// More edges than this take too long to paint, and only blacken the paper.
const MOST_EDGES: usize = 12_000;
/// More costs than this would cover each other.
const MOST_COSTS: usize = 160;

/// An edge as it is drawn. Two that go opposite ways at one cost are one line.
struct Drawn {
    line: Line,
    cost: Cost,
    one_way: bool,
}

struct Picture<'a> {
    graph: &'a Graph,
    dots: &'a Dots,
    marks: &'a Marks<'a>,
    view: &'a View,
    visits: Vec<Option<Visit>>,
}

pub fn draw(scene: &mut Scene, graph: &Graph, dots: &Dots, marks: &Marks, view: &View) {
    let visits = marks.visits(graph.nodes.len(), |state| Some(state.index()));
    let picture = Picture { graph, dots, marks, view, visits };
    let edges = picture.edges();
    picture.draw_edges(scene, &edges);
    // Dots that lie close together would hide a path that ran under them.
    if dots.worded {
        picture.draw_search(scene);
        picture.draw_nodes(scene);
    } else {
        picture.draw_nodes(scene);
        picture.draw_search(scene);
    }
    picture.draw_words(scene, &edges);
    dots.bracket(scene, view.focus.into_iter().chain(view.remark.picked.iter().copied()));
}

impl Picture<'_> {
    /// Opposite edges at different costs keep to their own sides.
    fn line(&self, from: usize, to: usize) -> Line {
        let (start, end) = self.dots.line(from, to);
        let apart = self.graph.cost(to, from).is_some_and(|back| Some(back) != self.graph.cost(from, to));
        let aside = (end - start).unit().turned() * if apart { self.dots.radius * -0.45 } else { 0.0 };
        (start + aside, end + aside)
    }

    fn step(&self, from: usize, to: usize) -> [Op; 2] {
        let (start, end) = self.line(from, to);
        [Op::Move(start), Op::Line(end)]
    }

    /// Those in view, and one more if there are too many.
    fn edges(&self) -> Vec<Drawn> {
        let nodes = self.graph.nodes.iter().enumerate();
        let all = nodes.flat_map(|(from, node)| node.edges.iter().map(move |edge| (from, edge.to, edge.cost)));
        let drawn = all.filter_map(|(from, to, cost)| {
            let (one_way, line) = (self.graph.cost(to, from) != Some(cost), self.line(from, to));
            let seen = self.dots.is_seen(from) || self.view.paper().is_crossed(line.0, line.1);
            (seen && from != to && (one_way || from < to)).then_some(Drawn { line, cost, one_way })
        });
        drawn.take(MOST_EDGES + 1).collect()
    }

    fn draw_edges(&self, scene: &mut Scene, edges: &[Drawn]) {
        let Self { dots, graph, .. } = self;
        let mut path: Vec<_> = edges.iter().flat_map(|edge| [Op::Move(edge.line.0), Op::Line(edge.line.1)]).collect();
        let loops = dots.seen().filter(|&node| graph.cost(node, node).is_some());
        path.extend(loops.map(|node| Op::Circle(dots.area(node).at(1.0, 0.0), dots.radius * 0.7)));
        scene.stroke(&path, Ink::Muted.at(if dots.worded { 55 } else { 30 }), if dots.worded { 1.3 } else { 0.7 });
        for Drawn { line: (from, to), .. } in edges.iter().filter(|edge| edge.one_way && dots.worded).take(1000) {
            scene.arrowhead(*to, (*to - *from).unit(), dots.size * 0.7, Ink::Muted.full());
        }
    }

    /// The search tree, the path in hand, and its successors.
    fn draw_search(&self, scene: &mut Scene) {
        let Self { dots, marks, view, .. } = self;
        let branches = self
            .visits
            .iter()
            .flatten()
            .filter_map(|it| Some(self.step(marks.parent(&it.path)?.index(), it.path.state.index())));
        scene.stroke(&branches.flatten().collect::<Vec<_>>(), Ink::Text.at(60), dots.heavy * 0.45);
        let (trail, remarked) = (marks.trail(), marks.remarked_trail(&view.remark));
        let route = trail.windows(2).flat_map(|pair| self.step(pair[0], pair[1]));
        scene.stroke(&route.take(4 * MOST_EDGES).collect::<Vec<_>>(), marks.route_ink().full(), dots.heavy);
        // Where the two share an edge, the other path runs beside the route.
        let beside = |pair: &[usize]| {
            let (from, to) = self.line(pair[0], pair[1]);
            let is_shared = trail.windows(2).any(|on| pair.contains(&on[0]) && pair.contains(&on[1]));
            let aside = (to - from).unit().turned() * if is_shared { dots.heavy * 1.2 } else { 0.0 };
            [Op::Move(from + aside), Op::Line(to + aside)]
        };
        let missed = match dots.worded && trail.len() <= MOST_COSTS {
            true => remarked.windows(2).flat_map(beside).collect(),
            false => line_through(remarked.iter().map(|&node| dots.centers[node])),
        };
        scene.dashed(&missed, view.remark.ink().full(), dots.heavy * 0.7, dots.heavy * 1.7);
        if let [from, to] = view.remark.suspects[..] {
            let (start, end) = self.line(from.index(), to.index());
            scene.arrow(start, end, 0.0, Ink::Prune.full(), dots.heavy * 0.8);
        }
        let Some(current) = marks.current() else { return };
        for (state, progress) in marks.arrows().filter(|(state, _)| *state != current.state).take(200) {
            let (from, to) = self.line(current.state.index(), state.index());
            match progress {
                Some(progress) => {
                    scene.partway(progress, |it| it.arrow(from, to, 0.0, Ink::Arc.full(), dots.heavy * 0.65))
                }
                None => small_cross(scene, from + (to - from) * 0.24, dots.heavy * 1.1),
            }
        }
    }

    fn draw_nodes(&self, scene: &mut Scene) {
        let Self { dots, graph, marks, .. } = self;
        let those = |test: &dyn Fn(&Visit) -> bool| {
            dots.circles(dots.seen().filter(|&node| self.visits[node].as_ref().is_some_and(test)), 0.0)
        };
        let (all, waiting, thin) = (dots.circles(dots.seen(), 0.0), those(&Visit::waits), (dots.radius * 0.3).min(1.3));
        let strong = if dots.inscribed { 30 } else { 70 };
        scene.fill(&all, Ink::Paper.full());
        scene.fill(&those(&|visit| visit.expanded), Ink::Muted.at(strong));
        scene.stroke(&all, Ink::Muted.full(), thin);
        scene.fill(&those(&|visit| visit.waits() && !visit.expanded), Ink::Arc.at(if dots.worded { 16 } else { 100 }));
        scene.stroke(&waiting, Ink::Arc.full(), dots.heavy * 0.7);
        scene.dashed(&those(&|visit| visit.standing == Standing::CutOff), Ink::Prune.full(), dots.heavy * 0.5, 3.5);
        let goals = dots.seen().filter(|&node| graph.nodes[node].is_goal);
        scene.stroke(&dots.circles(goals, dots.heavy * 0.8 + 2.0), Ink::Text.full(), 1.4);
        let (tip, way) = self.entrance();
        scene.arrow(tip - way * dots.size * 1.3, tip, 0.0, Ink::Text.full(), 1.6);
        if let Some(current) = marks.current() {
            dots.ring(scene, current.state.index(), marks.current_ink());
        }
        self.view.remark.suspects.first().into_iter().for_each(|state| dots.ring(scene, state.index(), Ink::Prune));
    }

    /// The tip and the direction of the arrow that marks the start.
    fn entrance(&self) -> (Point, Point) {
        (self.dots.area(self.graph.start).at(0.0, 0.5) - point(self.dots.heavy, 0.0), point(1.0, 0.0))
    }

    fn draw_words(&self, scene: &mut Scene, edges: &[Drawn]) {
        let Self { dots, graph, marks, view, .. } = self;
        if edges.len() > MOST_EDGES {
            let at = point(view.width / 2.0, view.height - dots.size);
            captions::write(scene, "Too many edges to draw them all".into(), at, view.type_size(), false, Ink::Muted);
        }
        if !dots.worded {
            let named = marks.current().map(|path| path.state.index()).into_iter().chain(view.focus);
            let words =
                named.filter(|&node| node < graph.nodes.len() && dots.is_seen(node)).map(|node| self.words(node));
            dots.caption(scene, words.collect(), &[], Vec::new());
            return;
        }
        let (tip, way) = self.entrance();
        let entrance = Rect::around(tip - way * dots.size * 0.65, point(1.3, 0.6) * dots.size);
        let costed = edges.len() <= MOST_COSTS && edges.iter().any(|edge| edge.cost != Cost::ONE);
        let costed = if costed { edges } else { &[] };
        let lines: Vec<_> = edges.iter().take(2 * MOST_COSTS).map(|edge| edge.line).collect();
        let words = dots.seen().take(400).map(|node| self.words(node)).collect();
        // The search draws its own arrows, to either end of a two-way edge.
        let ways = edges.iter().take(MOST_COSTS).flat_map(|&Drawn { line: (from, to), one_way, .. }| {
            [(from, to)].into_iter().chain((!one_way).then_some((to, from)))
        });
        let heads = ways
            .map(|(from, to)| Rect::around(to - (to - from).unit() * dots.size * 0.35, point(0.7, 0.7) * dots.size));
        let costs = self.place_costs(costed, &[entrance]).into_iter().map(|area| area.inset(-dots.size * 0.12));
        let taken = heads.chain(costs).chain([entrance]).collect();
        let names = dots.caption(scene, words, &lines, taken);
        // A cost with a digit covered reads as another number, so it gives way to the names and is drawn over them.
        for (edge, area) in costed.iter().zip(self.place_costs(costed, &[vec![entrance], names].concat())) {
            scene.fill(&[Op::Rect(area.inset(-self.cost_size() * 0.12))], Ink::Paper.full());
            scene.text(figure(edge.cost), area.center(), self.cost_size(), false, Ink::Muted.full());
        }
    }

    fn cost_size(&self) -> f32 {
        self.dots.size * 0.85
    }

    /// A place on each edge, as near its middle as other edges and words allow.
    fn place_costs(&self, edges: &[Drawn], taken: &[Rect]) -> Vec<Rect> {
        let mut placed: Vec<Rect> = Vec::new();
        for Drawn { line: (from, to), cost, .. } in edges {
            let extent = captions::extent(&[&figure(*cost)], self.cost_size());
            let areas = [0.5, 0.62, 0.38, 0.72, 0.28].map(|share| Rect::around(*from + (*to - *from) * share, extent));
            let harm = |area: &Rect| {
                let crossings = edges.iter().filter(|other| area.is_crossed(other.line.0, other.line.1)).count();
                crossings + 2 * taken.iter().chain(&placed).filter(|other| other.meets(*area)).count()
            };
            let area = areas.into_iter().min_by_key(harm).unwrap_or_default();
            placed.push(area);
        }
        placed
    }

    /// Under a name stands its estimate, or its priority while it waits or is in hand.
    fn words(&self, node: usize) -> Words<'_> {
        let Self { graph, marks, view, .. } = self;
        let current = marks.current().filter(|path| path.state.index() == node);
        let waiting = self.visits[node].filter(Visit::waits).map(|visit| (visit.path, Ink::Arc));
        let ranked = current.map(|&path| (path, marks.current_ink())).or(waiting).filter(|_| !view.asking);
        let priority = ranked.and_then(|(path, ink)| Some((marks.priority(&path)?, ink)));
        let suspect = view.remark.suspects.contains(&State::at(node));
        let estimated = marks.solver.options().uses_estimates() || view.editing && graph.has_estimates();
        let estimate = match suspect || view.editing {
            true => graph.nodes[node].estimate,
            false => marks.solver.space().estimate(State::at(node)),
        };
        let plain = (('h', estimate), if suspect { Ink::Prune } else { Ink::Muted });
        let note = priority.filter(|_| !suspect && !view.editing).or((estimated || suspect).then_some(plain));
        let noted = estimated || !view.remark.suspects.is_empty() || marks.solver.options().has_priorities();
        Words {
            place: node,
            name: &graph.nodes[node].name,
            bold: current.is_some(),
            note: note.map(|((letter, value), ink)| (format!("{letter} {}", figure(value)), ink)),
            widest: if noted { format!("h {:0>3}", figure(estimate)) } else { String::new() },
        }
    }
}
