import { ShellElement } from "./element.js";
import type { Guest } from "./guest.js";
import type { State } from "./state.js";

interface Watched<RunStatus, RunStats, Happening> extends State {
  readonly run: { position: number; status: RunStatus; stats(): RunStats; event(): Happening | undefined } | undefined;
  readonly practice: { resume(record: string): void } | undefined;
}

/** An element that shows one run, of any machine. */
export abstract class RunElement<RunStatus, RunStats, Happening> extends ShellElement {
  protected abstract override readonly guest: Guest<Watched<RunStatus, RunStats, Happening>>;

  /** How many events have happened. Setting it seeks. */
  get position(): number {
    return this.guest.sync().run?.position ?? 0;
  }

  set position(position: number | string) {
    this.setAttribute("position", String(position));
  }

  /** Undefined while there is no run: before `ready`, or after an error. */
  get status(): RunStatus | undefined {
    return this.guest.sync().run?.status;
  }

  get stats(): RunStats | undefined {
    return this.guest.sync().run?.stats();
  }

  /** The event that led to this position. */
  get event(): Happening | undefined {
    return this.guest.sync().run?.event();
  }

  /** Goes on with the exercise from the `record` of an `arcstep-answer` event. */
  resume(record: string): Promise<void> {
    return this.guest.whenReady(({ practice }) => {
      if (!practice) throw new Error('resume needs mode="practice"');
      practice.resume(record);
    });
  }
}
