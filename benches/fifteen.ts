// IDA* as one would write it for the 15-puzzle alone: recursive, on typed arrays, with h updated a tile at a time.

/** The goal has the blank first. The blank moves up, left, right and down, and never straight back. */
export function solveFifteen(board: number[]): { cost: number; generated: number } {
  const tiles = Uint8Array.from(board);
  const distance = Int8Array.from({ length: 256 }, (_, place) => {
    const [tile, square] = [place >> 4, place & 15];
    return tile && Math.abs((tile >> 2) - (square >> 2)) + Math.abs((tile & 3) - (square & 3));
  });
  const neighbors = Array.from({ length: 16 }, (_, square) =>
    [square - 4, square & 3 ? square - 1 : -1, (square & 3) < 3 ? square + 1 : -1, square + 4].filter(
      (next) => next >= 0 && next < 16,
    ),
  );
  const start = board.reduce((sum, tile, square) => sum + (distance[16 * tile + square] as number), 0);
  let bound = start;
  let generated = 0;

  function search(blank: number, before: number, g: number, h: number): boolean {
    if (h === 0) return true;
    const squares = neighbors[blank] as number[];
    for (let place = 0; place < squares.length; place++) {
      const square = squares[place] as number;
      if (square === before) continue;
      generated++;
      const tile = tiles[square] as number;
      const next = h + (distance[16 * tile + blank] as number) - (distance[16 * tile + square] as number);
      if (g + 1 + next > bound) continue;
      tiles[blank] = tile;
      if (search(square, blank, g + 1, next)) return true;
      tiles[square] = tile;
    }
    return false;
  }

  // Every move changes f by 0 or 2.
  while (!search(board.indexOf(0), -1, 0, start)) bound += 2;
  return { cost: bound, generated };
}
