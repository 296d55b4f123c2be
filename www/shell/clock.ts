/** Work that goes on from frame to frame. */
export interface Job {
  kind: "play" | "finish" | "seek" | "skip";
  /** The position that it is heading for, if known. */
  goal?: number;
  /** A script is waiting for its end, so it goes on off screen. */
  awaited?: boolean;
  /** Its latest share only waited, so there is nothing new to show. */
  resting?: boolean;
  /** Does one frame's share, given the milliseconds since the last. Tells whether the job is done. */
  work(elapsed: number): boolean;
}

/** After a pause of the page itself, play goes on and does not catch up. */
const LONGEST_FRAME = 250;
/** Milliseconds between looks at a host that is on screen but transparent, since nothing tells when that ends. */
const PEEK_INTERVAL = 250;

/** Runs one job at a time on animation frames. With no job, or off screen, it asks for no frames. */
export class Clock {
  #job: Job | undefined;
  #settle: (() => void) | undefined;
  #request: number | undefined;
  #peek: ReturnType<typeof setTimeout> | undefined;
  #last = 0;
  #visible = true;

  constructor(
    private readonly changed: () => void,
    private readonly host: () => Element,
  ) {}

  get job(): Job | undefined {
    return this.#job;
  }

  set visible(visible: boolean) {
    this.#visible = visible;
    this.#last = performance.now();
    this.#schedule();
  }

  /** Replaces the job and does its first share at once. Resolves when it is done or stopped. */
  start(job: Job): Promise<void> {
    this.stop();
    return new Promise((settle) => {
      [this.#job, this.#settle, this.#last] = [job, settle, performance.now()];
      this.#work(0);
    });
  }

  /** Lets the present job run to its end even off screen. */
  insist(): void {
    if (this.#job) this.#job.awaited = true;
    this.#schedule();
  }

  stop(): void {
    this.#settle?.();
    this.#job = this.#settle = undefined;
    this.#schedule();
    this.changed();
  }

  #work(elapsed: number): void {
    let done = true;
    try {
      done = this.#job?.work(elapsed) ?? true;
    } finally {
      // A job that throws is over too, or whoever awaits it would wait for ever.
      if (done) this.stop();
      this.#schedule();
      if (!this.#job?.resting) this.changed();
    }
  }

  #schedule(): void {
    clearTimeout(this.#peek);
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = this.#job && (this.#visible || this.#job.awaited) ? requestAnimationFrame(this.#frame) : undefined;
  }

  readonly #frame = (now: number): void => {
    const elapsed = Math.max(0, Math.min(now - this.#last, LONGEST_FRAME));
    [this.#last, this.#request] = [now, undefined];
    // Slide shows keep the neighboring slides in place, with an opacity of 0.
    const seen = this.host().checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) ?? true;
    if (seen || this.#job?.awaited) this.#work(elapsed);
    else this.#peek = setTimeout(() => this.#schedule(), PEEK_INTERVAL);
  };
}
