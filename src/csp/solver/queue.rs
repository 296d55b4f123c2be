//! The queue of AC-3.

use std::collections::VecDeque;

use super::{Kind, Options, QueueOrder, Solver, Worklist};
use crate::csp::model::{ArcId, ConstraintId, Csp, Shared, Var};

/// Something that waits its turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Arc(ArcId),
    Variable(Var),
    Constraint(ConstraintId),
}

/// Arcs, variables or constraints, by their numbers.
#[derive(Clone, Debug)]
pub struct Queue {
    holds: Worklist,
    order: QueueOrder,
    duplicates: bool,
    items: VecDeque<u32>,
    /// By number, whether it is among the items. It is not kept up where there may be duplicates.
    waiting: Vec<bool>,
    /// By number, its place in the full queue, if that decides whose turn it is.
    ranks: Shared<[u32]>,
    /// Those that joined last, and the one that was taken last.
    joined: Vec<u32>,
    taken: u32,
}

impl Queue {
    pub fn new(csp: &Csp, options: &Options) -> Self {
        let holds = options.holds();
        let full = if options.runs_ac3() { full_queue(csp, holds) } else { Vec::new() };
        let mut ranks = Vec::new();
        if options.queue == QueueOrder::Ordered {
            ranks.resize(full.len(), 0);
            full.iter().zip(0..).for_each(|(&number, rank)| ranks[number] = rank);
        }
        let (items, waiting, ranks) = (VecDeque::new(), vec![false; full.len()], ranks.into());
        let (order, duplicates) = (options.queue, options.duplicates);
        Self { holds, order, duplicates, items, waiting, ranks, joined: Vec::new(), taken: 0 }
    }

    pub fn fill(&mut self, csp: &Csp) {
        full_queue(csp, self.holds).into_iter().for_each(|number| self.push(number));
    }

    /// One that is waiting keeps its place.
    pub fn push(&mut self, number: usize) {
        if std::mem::replace(&mut self.waiting[number], !self.duplicates) {
            return;
        }
        self.joined.push(number as u32);
        if self.order == QueueOrder::Ordered {
            let place = self.items.partition_point(|&other| self.ranks[other as usize] <= self.ranks[number]);
            self.items.insert(place, number as u32);
        } else {
            self.items.push_back(number as u32);
        }
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Item> {
        self.taken = if self.order == QueueOrder::Lifo { self.items.pop_back() } else { self.items.pop_front() }?;
        self.waiting[self.taken as usize] = false;
        Some(self.item(self.taken))
    }

    /// Takes an item out of turn, if it is waiting.
    pub fn take(&mut self, item: Item) -> bool {
        let Some(turn) = self.iter().position(|waiting| waiting == item) else { return false };
        let number = self.items.remove(self.place_of(turn));
        number.inspect(|&number| self.waiting[number as usize] = false).is_some()
    }

    pub fn clear(&mut self) {
        self.items.drain(..).for_each(|number| self.waiting[number as usize] = false);
    }

    pub fn joined(&self) -> &[u32] {
        &self.joined
    }

    pub fn forget_joined(&mut self) {
        self.joined.clear();
    }

    /// In the order in which they will be taken.
    fn iter(&self) -> impl Iterator<Item = Item> {
        (0..self.items.len()).map(|turn| self.item(self.items[self.place_of(turn)]))
    }

    fn place_of(&self, turn: usize) -> usize {
        if self.order == QueueOrder::Lifo { self.items.len() - 1 - turn } else { turn }
    }

    fn item(&self, number: u32) -> Item {
        match self.holds {
            Worklist::Arcs => Item::Arc(number as usize),
            Worklist::Variables => Item::Variable(number as usize),
            Worklist::Constraints => Item::Constraint(number as usize),
        }
    }

    /// Forgets the marks of what is waiting, which the items imply. It is of no use until they are restored.
    pub fn drop_marks(&mut self) {
        self.waiting = Vec::new();
    }

    pub fn restore_marks(&mut self, like: &Self) {
        self.waiting = vec![false; like.waiting.len()];
        self.items.iter().for_each(|&number| self.waiting[number as usize] = !self.duplicates);
    }

    pub fn bytes(&self) -> usize {
        size_of::<u32>() * (self.items.len() + self.joined.len()) + self.waiting.len()
    }
}

/// Everything, in order, but for what the text of the problem puts at the front.
fn full_queue(csp: &Csp, holds: Worklist) -> Vec<usize> {
    let setup = csp.setup();
    let (front, count): (Vec<_>, _) = match holds {
        Worklist::Arcs => {
            (setup.first_arcs.iter().filter_map(|&(tail, head)| csp.find_arc(tail, head)).collect(), csp.arcs().len())
        }
        Worklist::Variables => (setup.first_variables.clone(), csp.variables().len()),
        Worklist::Constraints => (Vec::new(), csp.constraints().len()),
    };
    let mut listed = vec![false; count];
    front.into_iter().chain(0..count).filter(|&number| !std::mem::replace(&mut listed[number], true)).collect()
}

impl Solver {
    /// What waits, in the order in which it will be taken: the agenda, and then the queue.
    pub fn queue(&self) -> impl Iterator<Item = Item> {
        self.agenda.iter().map(|&arc| Item::Arc(arc)).chain(self.queue.iter())
    }

    pub fn queue_len(&self) -> usize {
        self.agenda.len() + self.queue.items.len()
    }

    /// How many arcs at the front are on the agenda: those left of a forward check, a variable or a constraint.
    pub fn agenda_len(&self) -> usize {
        self.agenda.len()
    }

    /// What a `requeue` has just added.
    pub fn requeued(&self) -> impl ExactSizeIterator<Item = Item> {
        let joined = if self.last() == Kind::Requeue { self.queue.joined() } else { &[] };
        joined.iter().map(|&number| self.queue.item(number))
    }

    /// The variable or constraint whose arcs are being revised.
    pub fn dequeued(&self) -> Option<Item> {
        let working = self.last() == Kind::Dequeue || self.revision().is_some() && !self.is_forward_checking();
        (working && self.queue.holds != Worklist::Arcs).then(|| self.queue.item(self.queue.taken))
    }

    /// The arcs that an item stands for.
    pub fn arcs_of(&self, item: Item) -> Vec<ArcId> {
        match item {
            Item::Arc(arc) => vec![arc],
            Item::Variable(variable) => self.csp.arcs_into(variable).collect(),
            Item::Constraint(constraint) => self.csp.arcs_of(constraint).collect(),
        }
    }
}
