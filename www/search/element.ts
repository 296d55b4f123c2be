import { unsafeCSS } from "lit";
import type { Frame } from "../shell/element.js";
import { Guest } from "../shell/guest.js";
import { Reporter } from "../shell/reporter.js";
import { RunElement } from "../shell/run-element.js";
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
export class ArcstepSearch extends RunElement<Status, Stats, RunEvent> {
  static override styles = unsafeCSS(styles);
  protected static override attributeNames = ATTRIBUTES;

  readonly #search = new Search(this, (search) => new Practice(search));
  readonly #reporter = new Reporter(this.#search);
  protected readonly frame: Frame = new SearchFrame(this.#search);
  protected readonly guest = new Guest(this.#search);

  /** The path that was found, and its cost. */
  get solution(): Solution | undefined {
    return this.guest.sync().run?.solution();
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
