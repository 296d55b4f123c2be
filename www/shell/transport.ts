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

/** For an element with one run, of any machine. */
export class RunTransport<Run extends jobs.Run> extends Transport {
  constructor(private readonly runner: Runner<Run>) {
    super(runner.clock);
  }

  play(): Promise<void> {
    const { runner } = this;
    return this.start((run) => {
      if (run.status !== "running") run.seek(0);
      return jobs.play(run, () => ({ size: runner.stepSize, speed: runner.settings.speed }));
    });
  }

  step(): Promise<void> {
    return this.start((run) => jobs.skip(run, this.runner.stepSize, true));
  }

  back(): Promise<void> {
    return this.start((run) => jobs.skip(run, this.runner.stepSize, false));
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

  protected start(make: (run: Run) => Job): Promise<void> {
    const { runner } = this;
    runner.moved();
    return runner.run ? this.clock.start(make(runner.run)) : Promise.resolve();
  }
}
