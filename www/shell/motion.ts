// The clock for the motion from one step's picture to the next. What moves, and how, is the engine's to say.

/** The position of the picture before, the milliseconds that the motion may take, and those that have passed. */
export type MotionView = [since: number, room: number, elapsed: number];

/** Steps that follow each other within so many milliseconds, as under a held key, are shown without motion. */
const HASTE = 200;

export class Motion {
  #shown: { run: object; position: number; at: number } | undefined;
  #current: { since: number; room: number; duration: number } | undefined;
  #request: number | undefined;

  constructor(private readonly redraw: () => void) {}

  /**
   * How to draw a run now; nothing once the picture is at rest. `room` is 0 unless the run has come here by a step.
   * `duration` tells how long that step's motion takes.
   */
  follow(
    run: { readonly position: number },
    room: number,
    duration: (since: number, room: number) => number,
  ): MotionView | undefined {
    const [{ position }, now, before] = [run, performance.now(), this.#shown];
    if (run !== before?.run || position !== before.position) {
      const since = run === before?.run && position > before.position && now - before.at > HASTE && before.position;
      const wanted = since !== false && room > 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches;
      this.#current = wanted ? { since, room, duration: duration(since, room) } : undefined;
      // A run's first picture is no step.
      this.#shown = { run, position, at: run === before?.run ? now : 0 };
    }
    const elapsed = now - (this.#shown?.at ?? 0);
    if (room === 0 || elapsed >= (this.#current?.duration ?? 0)) this.#current = undefined;
    if (!this.#current) return undefined;
    this.#request ??= requestAnimationFrame(() => {
      this.#request = undefined;
      this.redraw();
    });
    return [this.#current.since, this.#current.room, elapsed];
  }
}
