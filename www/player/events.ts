// The DOM events by which a host page follows a player.

import type { PracticeProgress, Result } from "../shell/practice/result.js";
import type { Mistake, RunEvent, Skill, Stats, Status } from "../wasm/arcstep.js";

export type PracticeResult = Result<Skill, Mistake>;

export interface StepDetail {
  position: number;
  status: Status;
  stats: Stats;
  event: RunEvent | undefined;
}

export interface PlayerEvents {
  /** A run has been started: at first, and after each change of puzzle or options. */
  "arcstep-load": StepDetail;
  /** The position has changed. At most one a frame, so fast play passes over steps. */
  "arcstep-step": StepDetail;
  /** The run has reached its end. */
  "arcstep-finish": StepDetail;
  "arcstep-play": StepDetail;
  "arcstep-pause": StepDetail;
  /** An answer has been checked or shown, or a hint taken. */
  "arcstep-answer": PracticeProgress;
  /** The last question of an exercise has been answered. */
  "arcstep-result": PracticeResult;
  /** There is no run, for this reason. */
  "arcstep-error": { message: string };
}

type DomEvents = { [Name in keyof PlayerEvents]: CustomEvent<PlayerEvents[Name]> };

declare global {
  interface GlobalEventHandlersEventMap extends DomEvents {}
}
