// The DOM events by which a host page follows a player.
import type { RunEvent, Stats, Status } from "../wasm/arcstep.js";
import type { Player } from "./player.js";
import type { PracticeResult } from "./practice/result.js";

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
  /** The last question of an exercise has been answered. */
  "arcstep-result": PracticeResult;
  /** There is no run, for this reason. */
  "arcstep-error": { message: string };
}

type DomEvents = { [Name in keyof PlayerEvents]: CustomEvent<PlayerEvents[Name]> };

declare global {
  interface GlobalEventHandlersEventMap extends DomEvents {}
}

/** Tells what has changed since it was last asked. */
export class Reporter {
  #last: Partial<Pick<Player, "run">> & { position?: number; playing?: boolean } = {};

  constructor(private readonly player: Player) {}

  report(emit: (name: keyof PlayerEvents, detail: StepDetail) => void): void {
    const { run, transport } = this.player;
    const [last, now] = [this.#last, { run, position: run?.position, playing: transport.playing }];
    this.#last = now;
    if (!run) return;
    const moved = now.position !== (run === last.run ? last.position : 0);
    const happened = {
      "arcstep-load": run !== last.run,
      "arcstep-play": now.playing && !last.playing,
      "arcstep-step": moved,
      "arcstep-pause": !now.playing && last.playing,
      "arcstep-finish": moved && run.status !== "running",
    };
    const names = (Object.keys(happened) as (keyof typeof happened)[]).filter((name) => happened[name]);
    if (names.length === 0) return;
    // Read before any listener runs, since one may replace the run.
    const detail = { position: run.position, status: run.status, stats: run.stats(), event: run.event() };
    for (const name of names) emit(name, detail);
  }
}
