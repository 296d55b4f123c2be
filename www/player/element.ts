import { unsafeCSS } from "lit";
import { type Frame, ShellElement } from "../shell/element.js";
import { Guest } from "../shell/guest.js";
import { Reporter } from "../shell/reporter.js";
import type { RunEvent, Stats, Status, Value } from "../wasm/arcstep.js";
import { Player } from "./player.js";
import { PracticeMode } from "./practice/panel.js";
import { ATTRIBUTES } from "./settings.js";
import styles from "./styles/player.css?text";
import { PlayerFrame } from "./views/frame.js";

/** A constraint solver to step through. docs/embedding.md lists its attributes, events and CSS properties. */
export class ArcstepPlayer extends ShellElement {
  static override styles = unsafeCSS(styles);
  protected static override attributeNames = ATTRIBUTES;

  readonly #player = new Player(this, (player) => new PracticeMode(player));
  readonly #reporter = new Reporter(this.#player);
  protected readonly frame: Frame = new PlayerFrame(this.#player);
  protected readonly guest = new Guest(this.#player);

  /** How many events have happened. Setting it seeks. */
  get position(): number {
    return this.guest.sync().run?.position ?? 0;
  }

  set position(position: number | string) {
    this.setAttribute("position", String(position));
  }

  /** Undefined while there is no run: before `ready`, or after an error. */
  get status(): Status | undefined {
    return this.guest.sync().run?.status;
  }

  get stats(): Stats | undefined {
    return this.guest.sync().run?.stats();
  }

  /** The values left to each variable, ascending. */
  get domains(): Value[][] | undefined {
    return this.guest.sync().run?.domains();
  }

  /** The event that led to this position. */
  get event(): RunEvent | undefined {
    return this.guest.sync().run?.event();
  }

  /** Lets a solved run go on, and takes its first step. */
  nextSolution(): Promise<void> {
    return this.guest.whenReady(({ transport }) => transport.nextSolution());
  }

  /** Goes on with the exercise from the `record` of an `arcstep-answer` event. */
  resume(record: string): Promise<void> {
    return this.guest.whenReady(({ practice }) => {
      if (!practice) throw new Error('resume needs mode="practice"');
      practice.resume(record);
    });
  }

  protected report(): void {
    this.#reporter.report((name, detail) => this.emit(name, detail));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "arcstep-player": ArcstepPlayer;
  }
}
