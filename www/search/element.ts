import { unsafeCSS } from "lit";
import { type Frame, ShellElement } from "../shell/element.js";
import { Guest } from "../shell/guest.js";
import { Reporter } from "../shell/reporter.js";
import type { RunEvent, Solution, Stats, Status } from "../wasm/search/arcstep.js";
import { Practice } from "./practice.js";
import styles from "./search.css?text";
import { Search } from "./search.js";
import { ATTRIBUTES } from "./settings.js";
import { SearchFrame } from "./views/frame.js";

/** The `detail` of `arcstep-load`, `-step`, `-finish`, `-play` and `-pause`. */
export interface SearchStepDetail {
  position: number;
  status: Status;
  stats: Stats;
  event: RunEvent | undefined;
}

/** A state-space search to step through. docs/embedding.md lists its attributes and events. */
export class ArcstepSearch extends ShellElement {
  static override styles = unsafeCSS(styles);
  protected static override attributeNames = ATTRIBUTES;

  readonly #search = new Search(this, (search) => new Practice(search));
  readonly #reporter = new Reporter(this.#search);
  protected readonly frame: Frame = new SearchFrame(this.#search);
  protected readonly guest = new Guest(this.#search);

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

  /** The event that led to this position. */
  get event(): RunEvent | undefined {
    return this.guest.sync().run?.event();
  }

  /** The path that was found, and its cost. */
  get solution(): Solution | undefined {
    return this.guest.sync().run?.solution();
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
    "arcstep-search": ArcstepSearch;
  }
}
