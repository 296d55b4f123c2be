// The commands that move an element through its run.
import type { Clock, Job } from "./clock.js";
import * as jobs from "./jobs.js";

/** Each move resolves when it is done or has been stopped. */
export abstract class Transport {
  constructor(protected readonly clock: Clock) {}

  get playing(): boolean {
    return this.clock.job?.kind === "play";
  }

  /** What has ended plays again from the start. */
  abstract play(): Promise<void>;
  abstract step(): Promise<void>;
  abstract back(): Promise<void>;
  abstract seek(goal: number): Promise<void>;

  pause(): void {
    this.clock.stop();
  }

  toggle(): void {
    if (this.clock.job) this.pause();
    else this.play();
  }

  finish(): Promise<void> {
    return this.seek(Number.POSITIVE_INFINITY);
  }
}

export interface Runner<Run> {
  readonly clock: Clock;
  readonly run: Run | undefined;
  readonly stepSize: string;
  readonly settings: { speed: number };
  /** Puts away what belonged to the step that is being left. */
  moved(): void;
}

/** In milliseconds. With less time for a step, its motion would be a flicker. */
const SHORTEST_MOVING_STEP = 240;

/** For an element with one run, of any machine. */
export class RunTransport<Run extends jobs.Run> extends Transport {
  /** The latest command was Step or Play. */
  #stepping = false;

  constructor(private readonly runner: Runner<Run>) {
    super(runner.clock);
  }

  /** The milliseconds that the picture may take to show how the run came here. A jump or a pause gets none. */
  get room(): number {
    if (!this.#stepping) return 0;
    if (!this.playing) return Number.POSITIVE_INFINITY;
    return this.interval < SHORTEST_MOVING_STEP ? 0 : this.interval * 0.75;
  }

  /** The milliseconds for which Play stays at this step. */
  get interval(): number {
    return 1000 / this.runner.settings.speed;
  }

  /** Play stays at this step long enough for its sentence to be spoken. */
  get lingers(): boolean {
    return this.playing && this.interval >= 2500;
  }

  /** The steps at which Step, Back and Play stop. */
  protected get stops(): string {
    return this.runner.stepSize;
  }

  play(): Promise<void> {
    return this.start((run) => {
      if (run.status !== "running") run.seek(0);
      this.#stepping = true;
      return this.playJob(run);
    });
  }

  override pause(): void {
    this.#stepping = false;
    super.pause();
  }

  step(): Promise<void> {
    return this.start((run) => {
      this.#stepping = true;
      return jobs.skip(run, this.stops, true);
    });
  }

  back(): Promise<void> {
    return this.start((run) => jobs.skip(run, this.stops, false));
  }

  seek(position: number): Promise<void> {
    return this.start((run) => jobs.seek(run, position));
  }

  /** Goes to the last step of a size at or before a position. */
  scrub(position: number, size: string): Promise<void> {
    return this.start((run) => {
      if (position >= run.extent()[0]) return jobs.seek(run, position);
      run.seek(position + 1);
      return jobs.skip(run, size, false);
    });
  }

  protected playJob(run: Run): Job {
    return jobs.play(run, () => ({ size: this.stops, speed: this.runner.settings.speed }));
  }

  protected start(make: (run: Run) => Job): Promise<void> {
    const { runner } = this;
    this.#stepping = false;
    runner.moved();
    return runner.run ? this.clock.start(make(runner.run)) : Promise.resolve();
  }
}
