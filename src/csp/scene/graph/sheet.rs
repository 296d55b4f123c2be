//! Where the cards lie on the paper, and how large they are.

use super::boxes::{Boxes, LEGIBLE, Node};
use super::card::{Card, cards};
use crate::csp::model::{Model, Var};
use crate::csp::scene::marks::Marks;
use crate::csp::scene::view::View;
use crate::draw::text::{SMALLEST_IN_HALL, SMALLEST_TYPE, width};
use crate::draw::{Ink, Op, Point, Rect, Scene, Spot, loosened, point};

/// The most names in the tag of a conflict set.
const MAX_TAGGED: usize = 4;

pub struct Sheet {
    pub cards: Vec<Card>,
    pub boxes: Boxes,
    /// By node.
    pub areas: Vec<Rect>,
    /// The size of type.
    pub em: f32,
    /// Below these sizes, cards and labels do not shrink to make room for each other.
    pub least_em: f32,
    pub least_label: f32,
    /// The part that is in view.
    pub window: Rect,
    /// All of it, however far the camera has zoomed in.
    pub paper: Rect,
}

/// The largest type at which things of these sizes, spread over `room`, keep `gap` ems apart.
fn largest_type(places: &[Point], sizes: &[Point], room: Point, gap: f32) -> f32 {
    let widest = widest(sizes);
    let mut em = (room.x / widest.x).min(room.y / widest.y);
    for (i, (&place, &size)) in places.iter().zip(sizes).enumerate() {
        for (&other_place, &other) in places[..i].iter().zip(sizes) {
            let apart = place - other_place;
            let (across, down, need) = (apart.x.abs(), apart.y.abs(), (size + other) * 0.5);
            let beside = across * room.x / (need.x + gap + across * widest.x);
            if beside < em {
                em = em.min(beside.max(down * room.y / (need.y + gap + down * widest.y)));
            }
        }
    }
    em
}

fn widest(sizes: &[Point]) -> Point {
    sizes.iter().fold(Point::default(), |most, size| point(most.x.max(size.x), most.y.max(size.y)))
}

/// The part of the paper that cards may take.
fn room(paper: Rect, view: &View) -> Rect {
    let inner = paper.inset((view.width.min(view.height) * 0.03).clamp(9.0, 24.0));
    // A graph stretched over a wide stage is hard to follow.
    Rect::around(inner.center(), point(inner.width.min(inner.height * 1.9), inner.height.min(inner.width * 1.3)))
}

/// In ems, by node.
fn sizes(cards: &[Card], boxes: &Boxes) -> Vec<Point> {
    cards.iter().map(|card| card.size).chain(boxes.all.iter().map(|each| each.size)).collect()
}

fn least_label(view: &View) -> f32 {
    if view.magnified { SMALLEST_IN_HALL } else { 9.0 }
}

impl Sheet {
    /// Cards at given centers, none larger than `most`.
    pub fn pinned(model: &Model, centers: &[Point], most: Point, view: &View) -> Self {
        let cards = cards(model);
        let em = cards.iter().fold(f32::MAX, |em, card| em.min(most.x / card.size.x).min(most.y / card.size.y));
        let areas = cards.iter().zip(centers).map(|(card, &center)| Rect::around(center, card.size * em)).collect();
        let window = Rect::new(0.0, 0.0, view.width, view.height);
        Self {
            cards,
            boxes: Boxes::default(),
            areas,
            em,
            least_em: em,
            least_label: least_label(view),
            window,
            paper: window,
        }
    }

    /// Cards and boxes spread over the paper, from places in the unit square, at a `share` of the largest size that fits.
    pub fn spread(model: &Model, boxes: Boxes, places: &[Point], view: &View, share: f32) -> Self {
        let (zoom, left, top) = view.camera;
        let paper = Rect::new(-left * view.width, -top * view.height, view.width * zoom, view.height * zoom);
        let (cards, side) = (cards(model), view.width.min(view.height));
        let (inner, mut sizes) = (room(paper, view), sizes(&cards, &boxes));
        let room = point(inner.width, inner.height);
        // Room for arrows and labels gives way before the type gets small.
        let fitting = |gap| largest_type(places, &sizes, room, gap);
        let mut em = fitting(1.0);
        let least_em = em.min(if view.magnified { LEGIBLE } else { (side / 44.0).clamp(10.0, 14.0) });
        if em > least_em {
            em = (fitting(2.4).min((side / 11.0).clamp(17.0, 64.0)) * share).max(least_em);
        }
        let mut scale = em;
        if em < SMALLEST_TYPE {
            sizes.fill(point(1.0, 1.0));
            sizes[cards.len()..].fill(point(0.5, 0.5));
            scale = largest_type(places, &sizes, room, 0.25).clamp(3.5, 25.0);
        }
        let field = Rect::around(inner.center(), room - widest(&sizes) * scale);
        let areas =
            places.iter().zip(&sizes).map(|(place, &size)| Rect::around(field.at(place.x, place.y), size * scale));
        let window = Rect::new(0.0, 0.0, view.width, view.height);
        Self { cards, boxes, areas: areas.collect(), em, least_em, least_label: least_label(view), window, paper }
    }

    /// Places near these, with room for cards whose type has the size `em`, and for `gap` ems between them.
    pub fn loosened(&self, places: &[Point], edges: &[(Node, Node)], view: &View, em: f32, gap: f32) -> Vec<Point> {
        let sizes: Vec<_> = sizes(&self.cards, &self.boxes).into_iter().map(|size| size * em).collect();
        let (room, widest) = (room(self.paper, view), widest(&sizes));
        let field = point((room.width - widest.x).max(1.0), (room.height - widest.y).max(1.0));
        loosened(places, &sizes, edges, field, gap * em)
    }

    /// Puts cards where the student has moved them, which changes the size of none.
    pub fn rearrange(&mut self, moved: &[f32]) {
        for moved in moved.chunks_exact(3) {
            if let Some(area) = self.areas[..self.cards.len()].get_mut(moved[0] as Var) {
                let center = self.paper.at(moved[1], moved[2]);
                *area = Rect::around(center, point(area.width, area.height)).kept_in(self.paper.inset(4.0));
            }
        }
    }

    /// The width of a plain arrow.
    pub fn arrow_width(&self) -> f32 {
        (self.em * 0.085).clamp(0.8, 2.6)
    }

    /// How far each of an edge's two arrows runs from its middle.
    pub fn lane(&self) -> f32 {
        (self.em * 0.27 - 1.0).clamp(0.0, 9.0)
    }

    /// Whether the line between two cards passes under a third.
    pub fn is_blocked(&self, i: Node, j: Node) -> bool {
        let (from, to) = self.line(i, j, 0.0, 0.0);
        let mut others = self.areas.iter().enumerate().filter(|&(other, _)| other != i && other != j);
        others.any(|(_, area)| area.inset(-self.lane() - 2.0).is_crossed(from, to))
    }

    pub fn draw(&self, scene: &mut Scene, marks: &Marks) {
        for (card, &area) in self.cards.iter().zip(&self.areas) {
            scene.spots.push(Spot { area, node: card.variable, slots: 0, columns: 1 });
            if area.meets(self.window) {
                scene.dimmed(marks.variables[card.variable].dim, |scene| card.draw(scene, area, self.em, marks));
            }
        }
    }

    pub fn conflict_sets(&self, scene: &mut Scene, marks: &Marks) {
        for (variable, set) in marks.conflict_sets.iter().filter(|_| self.em >= SMALLEST_TYPE) {
            scene.dimmed(marks.variables[*variable].dim, |scene| self.tag(scene, *variable, set));
        }
    }

    /// Hangs a variable's conflict set under its card.
    fn tag(&self, scene: &mut Scene, variable: Var, set: &[Var]) {
        // The latest are those that a jump goes to.
        let (earlier, latest) = set.split_at(if set.len() > MAX_TAGGED { set.len() + 1 - MAX_TAGGED } else { 0 });
        let names = latest.iter().map(|&other| self.cards[other].name.as_str());
        let names: Vec<_> = earlier.first().map(|_| "…").into_iter().chain(names).collect();
        let (text, size) = (format!("{{{}}}", names.join(", ")), (self.em * 0.7).clamp(10.0, 18.0));
        let center = self.areas[variable].at(0.5, 1.0) + point(0.0, size * 0.68);
        let area = Rect::around(center, point(width(&text) * 1.1 + 0.5, 1.35) * size).kept_in(self.paper.inset(1.0));
        scene.fill(&[Op::Rect(area)], Ink::Paper.full());
        scene.stroke(&[Op::Rect(area)], Ink::Undo.full(), 1.2);
        scene.text(text, area.center(), size, true, Ink::Undo.full());
    }

    /// Where cards are tiles, writes out the one in focus beside its tile.
    pub fn spell_out(&self, scene: &mut Scene, marks: &Marks) {
        let lifted = marks.lifted.map(|(variable, _)| variable);
        let Some(variable) = marks.focus.or(marks.tail()).or(marks.selected).or(lifted) else { return };
        let (card, tile, window) = (&self.cards[variable], self.areas[variable], self.window);
        // A large tile has told all there is to a variable with a value.
        let told = tile.side() > 18.0 && marks.variables[variable].value.is_some() && marks.focus.is_none();
        if self.em >= SMALLEST_TYPE || told || !tile.meets(window) {
            return;
        }
        let em = (window.side() / 40.0).clamp(11.0, 18.0).min(window.width * 0.9 / card.size.x).max(SMALLEST_TYPE);
        let size = card.size_for(&marks.variables[variable]);
        let reach = size * (em / 2.0) + point(tile.width, tile.height) * 0.5 + point(9.0, 9.0);
        let inward = window.center() - tile.center();
        let center = tile.center() + point(reach.x.copysign(inward.x), reach.y.copysign(inward.y));
        let area = Rect::around(center, size * em).kept_in(window);
        scene.stroke(
            &[
                Op::Move(tile.center() + point(tile.width.copysign(inward.x), tile.height.copysign(inward.y)) * 0.5),
                Op::Line(area.center()),
            ],
            Ink::Text.full(),
            1.5,
        );
        scene.fill(&[Op::Rect(area.inset(-3.0))], Ink::Paper.full());
        card.draw(scene, area, em, marks);
    }

    /// The line from one card to another, `aside` to the left of their centers and `gap` short of each.
    pub fn line(&self, from: Node, to: Node, aside: f32, gap: f32) -> (Point, Point) {
        let (start, end) = (self.areas[from], self.areas[to]);
        let along = (end.center() - start.center()).unit();
        let off = along.turned() * aside;
        let exit = |area: Rect, along: Point| {
            let reach = |half: f32, off: f32, along: f32| (half + gap - off * along.signum()) / along.abs().max(1e-6);
            let length = reach(area.width / 2.0, off.x, along.x).min(reach(area.height / 2.0, off.y, along.y));
            area.center() + off + along * length
        };
        (exit(start, along), exit(end, along * -1.0))
    }

    /// Whether the line between two cards may pass through the window.
    pub fn shows(&self, i: Node, j: Node) -> bool {
        let (a, b) = (self.areas[i].center(), self.areas[j].center());
        Rect::around((a + b) * 0.5, point((a.x - b.x).abs(), (a.y - b.y).abs())).meets(self.window)
    }
}
