// What the runs of all families have.
import { workFor } from "../engine/budget.js";
import { wholeNumber } from "./count.js";

/** How much `finish` may do in one call. It stops at whichever comes first. */
export interface Budget {
  ms?: number;
  events?: number;
}

export interface Drawing<Size> {
  /** Shows all that changed since the previous step of this size. The default is the size last stepped by. */
  step?: Size;
  theme?: "light" | "dark";
}

/** An `HTMLCanvasElement` or an `OffscreenCanvas`, described so that these types need no DOM library. */
export interface Canvas {
  width: number;
  height: number;
  clientWidth?: number;
  getContext(kind: "2d"): unknown;
}

interface Handle<Event, Status, Stats> {
  readonly position: number;
  readonly status: Status;
  stats(): Stats;
  event(): Event | undefined;
  step(size: string): boolean;
  back(size: string): void;
  seek(position: number): void;
  narration(size: string): { text: string };
  draw(context: CanvasRenderingContext2D, view: object, colors: string): void;
  free(): void;
}

/** A stream of events that can be walked in both directions. A size of step that is left out is the coarsest. */
export abstract class Stepper<Event, Status, Stats, Size extends string> implements Iterable<Event> {
  readonly #handle: Handle<Event, Status, Stats>;
  readonly #coarsest: Size;
  readonly #finest: Size;
  #size: Size;

  /** @internal */
  constructor(handle: Handle<Event, Status, Stats>, coarsest: Size, finest: Size) {
    this.#handle = handle;
    this.#coarsest = this.#size = coarsest;
    this.#finest = finest;
  }

  /** How many events have happened. */
  get position(): number {
    return this.#handle.position;
  }

  /** `"running"` until the end. */
  get status(): Status {
    return this.#handle.status;
  }

  get stats(): Stats {
    return this.#handle.stats();
  }

  /** The event that led to this position; none at 0. */
  get event(): Event | undefined {
    return this.#handle.event();
  }

  /** Advances to the next event of this size or a coarser one; gives nothing at the end. */
  step(size: Size = this.#coarsest): Event | undefined {
    const stepped = this.#handle.step(String(size));
    this.#size = size;
    return stepped ? this.event : undefined;
  }

  /** The events of this size or a coarser one, from here to the end. */
  *steps(size: Size = this.#coarsest): Generator<Event, void> {
    for (let event = this.step(size); event; event = this.step(size)) yield event;
  }

  /** Every event from here to the end. */
  [Symbol.iterator](): Generator<Event, void> {
    return this.steps(this.#finest);
  }

  /** Goes back to the previous event of this size or a coarser one, or to position 0, where it gives nothing. */
  back(size: Size = this.#coarsest): Event | undefined {
    this.#handle.back(String(size));
    this.#size = size;
    return this.event;
  }

  /** Goes to a position, or to the end if the run is shorter. */
  seek(position: number): void {
    this.#handle.seek(wholeNumber("the position", position));
  }

  /** Goes to the end, or as far as the budget allows: then the status is still `"running"`. */
  finish(budget: Budget = {}): Status {
    if (typeof budget !== "object") throw new TypeError("the budget must be such as { ms: 8 } or { events: 1000 }");
    const { ms, events = Number.POSITIVE_INFINITY } = budget;
    const end = this.position + wholeNumber("events", events);
    if (ms === undefined) {
      this.seek(end);
    } else if (ms >= 0) {
      workFor(ms, (slice) => {
        this.#handle.seek(Math.min(this.position + slice, end));
        return this.position === end || this.status !== "running";
      });
    } else {
      throw new RangeError(`ms must be a number from 0, not ${ms}`);
    }
    return this.status;
  }

  /** The latest step, in a sentence. */
  describe(size: Size = this.#size): string {
    return this.#handle.narration(String(size)).text;
  }

  /** Paints the latest step over the whole canvas. For a sharp picture, give it more pixels than its CSS size. */
  draw(canvas: Canvas, { step = this.#size, theme = "light" }: Drawing<Size> = {}): void {
    const context = canvas?.getContext?.("2d") as CanvasRenderingContext2D | null;
    if (!context) throw new TypeError("draw needs a canvas that has no other kind of context than 2d");
    if (theme !== "light" && theme !== "dark") throw new RangeError(`theme must be light or dark, not "${theme}"`);
    const density = (canvas.clientWidth && canvas.width / canvas.clientWidth) || 1;
    this.#handle.draw(
      context,
      { width: canvas.width / density, height: canvas.height / density, density, step },
      theme,
    );
  }

  /** Gives back the run's memory now, without waiting for the garbage collector. It cannot be used afterwards. */
  free(): void {
    this.#handle.free();
  }
}
