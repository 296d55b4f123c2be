use std::ops::{Index, Range};

/// Many short lists, numbered from 0 and stored end to end.
#[derive(Clone, Debug)]
pub struct Lists<T> {
    items: Vec<T>,
    /// List `k` is `items[bounds[k]..bounds[k + 1]]`.
    bounds: Vec<u32>,
}

impl<T> Lists<T> {
    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The items of all lists.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// Where a list stands among [`Self::items`].
    #[inline]
    pub fn places(&self, list: usize) -> Range<usize> {
        self.bounds[list] as usize..self.bounds[list + 1] as usize
    }

    pub fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.items.extend(list);
        self.bounds.push(self.items.len() as u32);
    }
}

impl<T: Copy + Default> Lists<T> {
    /// So many lists, from items that each name the list that they go to. `entries` is gone through twice.
    pub fn grouped<E: Iterator<Item = (usize, T)>>(count: usize, entries: impl Fn() -> E) -> Self {
        let mut bounds = vec![0; count + 1];
        entries().for_each(|(list, _)| bounds[list + 1] += 1);
        (0..count).for_each(|list| bounds[list + 1] += bounds[list]);
        let (mut items, mut next) = (vec![T::default(); bounds[count] as usize], bounds.clone());
        entries().for_each(|(list, item)| {
            items[next[list] as usize] = item;
            next[list] += 1;
        });
        Self { items, bounds }
    }
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { items: Vec::new(), bounds: vec![0] }
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: usize) -> &[T] {
        &self.items[self.places(list)]
    }
}
