// The part of a graph that is in view. Places on the screen are shares of the canvas.

/** Across and down, each from 0 to 1. */
export type Place = readonly [number, number];

const MAX_ZOOM = 32;

/** A pin's `zoom`: the enlargement, and perhaps how many pictures lie to the left and above. */
export function readZoom(written: string | undefined): number[] {
  const numbers = written?.trim().split(/\s+/).map(Number) ?? [];
  if (numbers.length <= 3 && numbers.every((number) => number >= 0)) return numbers;
  throw new Error(`a pin's zoom must be up to three numbers, as in "2 0.5 0", not "${written}"`);
}

export class Camera {
  zoom = 1;
  /** How many canvases of the enlarged paper lie to the left, and above. */
  left = 0;
  top = 0;

  /** What a pin has asked for, until the picture is next rendered. */
  #wanted: number[] | undefined;

  /** As a pin keeps it; nothing for the whole paper. */
  get written(): string | undefined {
    return this.zoom > 1
      ? [this.zoom, this.left, this.top].map((part) => Number(part.toFixed(3))).join(" ")
      : undefined;
  }

  aim(written: string | undefined): void {
    this.#wanted = readZoom(written);
  }

  /** Before each rendering: goes where it has been aimed, or for `another` picture shows the whole paper. */
  settle(another: boolean): void {
    if (!another && !this.#wanted) return;
    const [zoom, left, top] = this.#wanted ?? [];
    [this.zoom, this.left, this.top, this.#wanted] = [zoom || 1, left || 0, top || 0, undefined];
    this.move([0, 0], [0, 0]);
  }

  get canZoomIn(): boolean {
    return this.zoom < MAX_ZOOM;
  }

  /** The place on the paper that a place on the screen shows. */
  onPaper([across, down]: Place): Place {
    return [(across + this.left) / this.zoom, (down + this.top) / this.zoom];
  }

  /** Brings what is at `from` to `to`, enlarged by a factor, as far as the paper reaches. Tells whether it moved. */
  move(from: Place, to: Place, factor = 1): boolean {
    const [[x, y], before] = [this.onPaper(from), [this.zoom, this.left, this.top]];
    this.zoom = Math.min(Math.max(this.zoom * factor, 1), MAX_ZOOM);
    const offset = (wanted: number): number => Math.min(Math.max(wanted, 0), this.zoom - 1);
    [this.left, this.top] = [offset(x * this.zoom - to[0]), offset(y * this.zoom - to[1])];
    return [this.zoom, this.left, this.top].some((now, index) => Math.abs(now - (before[index] ?? 0)) > 1e-9);
  }
}
