use crate::csp::model::{ArcId, Bundle, Csp, Domain, Var};

/// Arcs that joined the queue together: from some of a bundle's neighbors, in order, to its center.
#[derive(Clone, Copy, Debug, Default)]
pub struct Group {
    /// Never empty while the group waits.
    pub tails: u64,
    pub bundle: usize,
}

impl Group {
    fn of(csp: &Csp, arc: ArcId) -> Self {
        let arc = csp.arcs()[arc];
        let mut bundles = csp.bundles_of(arc.head());
        let bundle = bundles.find(|&bundle| csp.bundles()[bundle].only(arc.tail()) != 0);
        Self { tails: 1 << (arc.tail() % 64), bundle: bundle.unwrap_or_default() }
    }

    #[inline(always)]
    pub fn arc(self, csp: &Csp, bit: usize) -> ArcId {
        csp.arcs()[csp.bundles()[self.bundle].arc_to(bit)].reverse()
    }

    fn arcs(self, csp: &Csp, backwards: bool) -> impl Iterator<Item = ArcId> {
        let bits = Domain(if backwards { self.tails.reverse_bits() } else { self.tails });
        bits.iter().map(move |bit| self.arc(csp, if backwards { 63 - bit } else { bit }))
    }
}

/// The arcs that wait to be revised. They are kept in groups, so that a whole neighborhood joins in one step.
#[derive(Debug)]
pub struct Queue {
    /// The queue is `groups[front..back]`; the rest is room.
    groups: Vec<Group>,
    front: usize,
    back: usize,
    /// By bundle, the tails that may not join because they are waiting. With duplicates there are none.
    waiting: Vec<u64>,
    duplicates: bool,
    pub lifo: bool,
}

impl Clone for Queue {
    /// Leaves the room behind, to keep checkpoints small.
    fn clone(&self) -> Self {
        let groups = self.groups().to_vec();
        Self { front: 0, back: groups.len(), groups, waiting: self.waiting.clone(), ..*self }
    }
}

impl Queue {
    pub fn new(bundles: usize, lifo: bool, duplicates: bool) -> Self {
        Self { groups: Vec::new(), front: 0, back: 0, waiting: vec![0; bundles], lifo, duplicates }
    }

    #[inline(always)]
    fn groups(&self) -> &[Group] {
        &self.groups[self.front..self.back]
    }

    pub fn len(&self) -> usize {
        self.groups().iter().map(|group| Domain(group.tails).len()).sum()
    }

    /// Appends those arcs to `head` whose tails are wanted and may join, and tells in how many groups.
    #[inline(always)]
    pub fn append(&mut self, csp: &Csp, head: Var, wanted: impl Fn(&Bundle) -> u64) -> usize {
        let bundles = csp.bundles_of(head);
        if self.back + bundles.end - bundles.start > self.groups.len() {
            self.make_room(bundles.len());
        }
        let mut back = self.back;
        for bundle in bundles {
            let waiting = &mut self.waiting[bundle];
            let tails = wanted(&csp.bundles()[bundle]) & !*waiting;
            *waiting |= if self.duplicates { 0 } else { tails };
            self.groups[back] = Group { tails, bundle };
            back += usize::from(tails != 0);
        }
        back - std::mem::replace(&mut self.back, back)
    }

    /// Appends the arcs to a variable that has lost values, except that from the cause.
    #[inline(always)]
    pub fn requeue(&mut self, csp: &Csp, pruned: Var, cause: Var) -> usize {
        self.append(csp, pruned, |bundle| bundle.neighbors & !bundle.only(cause))
    }

    #[cold]
    #[inline(never)]
    fn make_room(&mut self, more: usize) {
        self.groups.copy_within(self.front..self.back, 0);
        (self.front, self.back) = (0, self.back - self.front);
        self.groups.resize(self.groups.len().max(2 * (self.back + more) + 64), Group::default());
    }

    #[inline(always)]
    fn next_place(&self) -> usize {
        if self.lifo { self.back - 1 } else { self.front }
    }

    /// The group whose turn it is.
    #[inline(always)]
    pub fn peek(&self) -> Option<Group> {
        if self.front == self.back { None } else { Some(self.groups[self.next_place()]) }
    }

    /// Which of some tails has its turn first.
    #[inline(always)]
    pub fn first_of(&self, tails: u64) -> usize {
        (if self.lifo { 63 - tails.leading_zeros() } else { tails.trailing_zeros() }) as usize
    }

    /// Takes from the group whose turn it is all but the tails that are `left`.
    #[inline(always)]
    pub fn leave(&mut self, left: u64) {
        let place = self.next_place();
        let group = &mut self.groups[place];
        self.waiting[group.bundle] &= !(group.tails ^ left);
        group.tails = left;
        if left == 0 {
            if self.lifo { self.back -= 1 } else { self.front += 1 }
        }
    }

    #[inline(always)]
    pub fn pop(&mut self, csp: &Csp) -> Option<ArcId> {
        let group = self.peek()?;
        let bit = self.first_of(group.tails);
        self.leave(group.tails ^ 1 << bit);
        Some(group.arc(csp, bit))
    }

    /// Takes back the [`Self::pop`] that gave `popped`, and removes `chosen` out of turn, if it is waiting.
    pub fn exchange(&mut self, csp: &Csp, popped: ArcId, chosen: ArcId) -> bool {
        let (popped, chosen) = (Group::of(csp, popped), Group::of(csp, chosen));
        let mut groups = self.groups().to_vec();
        let holds = |group: &Group| group.bundle == chosen.bundle && group.tails & chosen.tails != 0;
        let place = if self.lifo { groups.iter().rposition(holds) } else { groups.iter().position(holds) };
        let Some(place) = place else { return false };
        groups[place].tails ^= chosen.tails;
        groups.insert(if self.lifo { groups.len() } else { 0 }, popped);
        groups.retain(|group| group.tails != 0);
        if !self.duplicates {
            self.waiting[popped.bundle] |= popped.tails;
            self.waiting[chosen.bundle] ^= chosen.tails;
        }
        (self.front, self.back, self.groups) = (0, groups.len(), groups);
        true
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        for group in &self.groups[self.front..self.back] {
            self.waiting[group.bundle] = 0;
        }
        (self.front, self.back) = (0, 0);
    }

    /// The arcs in the order in which they will be taken.
    pub fn iter(&self, csp: &Csp) -> impl Iterator<Item = ArcId> {
        let groups = self.groups();
        let in_turn = move |turn| groups[if self.lifo { groups.len() - 1 - turn } else { turn }];
        (0..groups.len()).flat_map(move |turn| in_turn(turn).arcs(csp, self.lifo))
    }

    /// The arcs of the `count` groups that joined last, in the order in which they joined.
    pub fn newest(&self, csp: &Csp, count: usize) -> impl Iterator<Item = ArcId> {
        self.groups[self.back - count..self.back].iter().flat_map(|group| group.arcs(csp, false))
    }

    /// Forgets which tails are waiting, since the groups tell. The queue is of no use until they are restored.
    pub fn drop_marks(&mut self) {
        self.waiting = Vec::new();
    }

    pub fn restore_marks(&mut self, like: &Self) {
        self.waiting = vec![0; like.waiting.len()];
        for group in self.groups[self.front..self.back].iter().filter(|_| !self.duplicates) {
            self.waiting[group.bundle] |= group.tails;
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.groups()) + size_of_val(&*self.waiting)
    }
}
