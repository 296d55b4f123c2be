use std::ops::Deref;

/// A stack whose room past the top is filled, so that a hot loop can write there first and decide later to keep it.
#[derive(Debug, Default)]
pub struct Stack<T> {
    items: Vec<T>,
    len: usize,
}

impl<T: Copy + Default> Stack<T> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn top(&self) -> &T {
        &self.items[self.len - 1]
    }

    #[inline(always)]
    pub fn top_mut(&mut self) -> &mut T {
        &mut self.items[self.len - 1]
    }

    #[inline(always)]
    pub fn push(&mut self, item: T) {
        let len = self.len;
        match self.items.get_mut(len) {
            Some(room) => *room = item,
            None => self.room(1)[0] = item,
        }
        self.len = len + 1;
    }

    /// The next `count` places, to write in before [`Self::keep`].
    #[inline(always)]
    pub fn room(&mut self, count: usize) -> &mut [T] {
        let end = self.len + count;
        if end > self.items.len() {
            self.grow(end);
        }
        &mut self.items[end - count..end]
    }

    /// Pushes the first `count` items of the room.
    #[inline(always)]
    pub fn keep(&mut self, count: usize) {
        self.len += count;
    }

    #[cold]
    #[inline(never)]
    fn grow(&mut self, end: usize) {
        self.items.resize(2 * end, T::default());
    }

    /// `len` must not be past the top.
    #[inline(always)]
    pub fn truncate(&mut self, len: usize) {
        debug_assert!(len <= self.len);
        self.len = len;
    }

    /// Up to `count` items past the top: after a `truncate`, those that it dropped.
    pub fn beyond(&self, count: usize) -> &[T] {
        &self.items[self.len..self.items.len().min(self.len + count)]
    }

    pub fn drop_bottom(&mut self, count: usize) {
        (self.items, self.len) = (self.items[count..].to_vec(), self.len - count);
    }

    pub fn restore_bottom(&mut self, bottom: &[T]) {
        let mut items = bottom.to_vec();
        items.extend_from_slice(&self.items);
        (self.items, self.len) = (items, self.len + bottom.len());
    }

    pub fn clone_with_room(&self, room: usize) -> Self {
        Self { items: self.items[..self.len + self.beyond(room).len()].to_vec(), len: self.len }
    }
}

impl<T: Copy + Default> Clone for Stack<T> {
    /// Leaves the room behind, to keep checkpoints small.
    fn clone(&self) -> Self {
        self.clone_with_room(0)
    }
}

impl<T> Deref for Stack<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.items[..self.len]
    }
}
