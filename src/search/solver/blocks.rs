use std::ops::{Index, IndexMut};

const BLOCK: usize = 1 << 12;

/// A list that grows a block at a time. A `Vec` of 200 MB would need as much again while it moves.
#[derive(Debug)]
pub struct Blocks<T> {
    blocks: Vec<Vec<T>>,
    len: u32,
}

impl<T> Default for Blocks<T> {
    fn default() -> Self {
        Self { blocks: Vec::new(), len: 0 }
    }
}

impl<T> Blocks<T> {
    pub fn len(&self) -> u32 {
        self.len
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        let block = self.len as usize / BLOCK;
        if block == self.blocks.len() {
            self.blocks.push(Vec::with_capacity(BLOCK));
        }
        self.blocks[block].push(item);
        self.len += 1;
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        self.len = self.len.checked_sub(1)?;
        self.blocks[self.len as usize / BLOCK].pop()
    }

    pub fn only_block(&mut self) -> Option<&mut [T]> {
        self.blocks.first_mut().filter(|_| self.len as usize <= BLOCK).map(Vec::as_mut_slice)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.blocks.iter().flatten()
    }
}

/// By a path's number, or by a place.
impl<T, I: TryInto<usize>> Index<I> for Blocks<T> {
    type Output = T;

    #[inline]
    fn index(&self, place: I) -> &T {
        let place = place.try_into().unwrap_or(usize::MAX);
        &self.blocks[place / BLOCK][place % BLOCK]
    }
}

impl<T, I: TryInto<usize>> IndexMut<I> for Blocks<T> {
    #[inline]
    fn index_mut(&mut self, place: I) -> &mut T {
        let place = place.try_into().unwrap_or(usize::MAX);
        &mut self.blocks[place / BLOCK][place % BLOCK]
    }
}
