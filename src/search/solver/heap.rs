use super::blocks::Blocks;

/// Whether one item is taken before another.
pub trait Precedes<T>: Fn(T, T) -> bool + Copy {}

impl<T, F: Fn(T, T) -> bool + Copy> Precedes<T> for F {}

/// A binary heap. The standard one cannot look into the tree to break a tie.
#[derive(Debug, Default)]
pub struct Heap<T>(Blocks<T>);

impl<T: Copy> Heap<T> {
    #[inline]
    pub fn first(&self) -> Option<&T> {
        (self.0.len() > 0).then(|| &self.0[0])
    }

    pub fn push(&mut self, item: T, precedes: impl Precedes<T>) {
        self.0.push(item);
        self.rise(item, self.0.len() - 1, precedes);
    }

    pub fn pop(&mut self, precedes: impl Precedes<T>) -> Option<T> {
        let (first, last) = (*self.first()?, self.0.pop()?);
        let (heap, mut gap) = (&mut self.0, 0);
        // The gap sinks all the way, since an item that was last belongs near the bottom.
        while 2 * gap + 1 < heap.len() {
            let (left, right) = (2 * gap + 1, (2 * gap + 2).min(heap.len() - 1));
            let child = left + u32::from(precedes(heap[right], heap[left]));
            (heap[gap], gap) = (heap[child], child);
        }
        if heap.len() > 0 {
            self.rise(last, gap, precedes);
        }
        Some(first)
    }

    /// Puts an item into a gap, or as far above it as it belongs.
    #[inline]
    fn rise(&mut self, item: T, mut gap: u32, precedes: impl Precedes<T>) {
        while gap > 0 && precedes(item, self.0[(gap - 1) / 2]) {
            (self.0[gap], gap) = (self.0[(gap - 1) / 2], (gap - 1) / 2);
        }
        self.0[gap] = item;
    }
}
