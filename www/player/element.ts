import { unsafeCSS } from "lit";
import type { Frame } from "../shell/element.js";
import { Guest } from "../shell/guest.js";
import { Reporter } from "../shell/reporter.js";
import { RunElement } from "../shell/run-element.js";
import type { RunEvent, Stats, Status, Value } from "../wasm/arcstep.js";
import { Player } from "./player.js";
import { PracticeMode } from "./practice/panel.js";
import { ATTRIBUTES } from "./settings.js";
import styles from "./styles/player.css?text";
import { PlayerFrame } from "./views/frame.js";

/** A constraint solver to step through. docs/embedding.md lists its attributes, events and CSS properties. */
export class ArcstepPlayer extends RunElement<Status, Stats, RunEvent> {
  static override styles = unsafeCSS(styles);
  protected static override attributeNames = ATTRIBUTES;

  readonly #player = new Player(this, (player) => new PracticeMode(player));
  readonly #reporter = new Reporter(this.#player);
  protected readonly frame: Frame = new PlayerFrame(this.#player);
  protected readonly guest = new Guest(this.#player);

  /** The values left to each variable, ascending. */
  get domains(): Value[][] | undefined {
    return this.guest.sync().run?.domains();
  }

  /** Lets a solved run go on, and takes its first step. */
  nextSolution(): Promise<void> {
    return this.guest.whenReady(({ transport }) => transport.nextSolution());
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
