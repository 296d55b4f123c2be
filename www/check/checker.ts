// The state behind the page that checks a log.
import type { Notation } from "../engine/check.js";
import { OPTION_NAMES } from "../engine/options.js";
import { CONSTRAINTS } from "../player/family.js";
import type { Puzzle } from "../player/puzzle.js";
import {
  DEFAULT_SETTINGS,
  PICTURE_ATTRIBUTES,
  PUZZLE_ATTRIBUTES,
  readSettings,
  type Settings,
} from "../player/settings.js";
import { messageOf } from "../shell/errors.js";
import type { Moment } from "../shell/link.js";
import { type Attributes, type Lock, oneOf } from "../shell/settings.js";
import { type Changed, type Host, State } from "../shell/state.js";
import { RunTransport } from "../shell/transport.js";
import { type Naming, type Options, type ReplayHandle, RunHandle } from "../wasm/arcstep.js";
import { NOTATION_ATTRIBUTES } from "./attributes.js";
import { CountSearch } from "./count.js";
import { LogDraft } from "./draft.js";
import { allOptions, type Finding, Inquiry } from "./inquiry.js";

export class Checker extends State<Puzzle> {
  settings: Settings = DEFAULT_SETTINGS;
  readonly transport: RunTransport<ReplayHandle> = new RunTransport(this);
  readonly progress = "position";
  readonly stepSize = "line";
  readonly draft = new LogDraft();
  readonly count = new CountSearch(() => this.refresh());
  /** The puzzle at its start, for the board while there is no log on it. */
  blank: RunHandle | undefined;
  /** Every option, if the student has named an algorithm. */
  options: Options | undefined;
  /** The check that is under way. */
  inquiry: Inquiry | undefined;
  finding: Finding | undefined;
  /** Why the log could not be checked. */
  refusal: string | undefined;
  /** The student has asked for a verdict, so another algorithm or notation gets one too. */
  #asked = false;

  constructor(host: Host) {
    super(host, CONSTRAINTS);
  }

  get run(): ReplayHandle | undefined {
    return this.finding?.run;
  }

  /** The options that are set. With none, the algorithm is worked out. */
  get said(): Attributes | undefined {
    const said = this.#attributes(OPTION_NAMES);
    return Object.keys(said).length > 0 ? said : undefined;
  }

  get moment(): Moment {
    return this.withPuzzle(this.#attributes([...OPTION_NAMES, ...NOTATION_ATTRIBUTES]));
  }

  protected get standing(): undefined {
    return undefined;
  }

  /** A moment of this puzzle, here or in the solver. */
  withPuzzle(attributes: Moment): Moment {
    const { puzzle } = this;
    const label: Moment = puzzle?.label && !puzzle.builtIn ? { label: puzzle.label } : {};
    return { ...(puzzle && { puzzle: puzzle.text }), ...label, ...this.#attributes(PICTURE_ATTRIBUTES), ...attributes };
  }

  /** A link would not hold the log. */
  override allows(control: Lock): boolean {
    return control !== "share";
  }

  override restartWith(attributes: Attributes): void {
    const notation = "puzzle" in attributes ? { naming: undefined, "first-value": undefined } : {};
    super.restartWith({ ...notation, ...attributes });
  }

  /** Names the algorithm, by the options that differ from the defaults. With none, it is worked out. */
  say(options: Attributes | undefined): void {
    const cleared = Object.fromEntries(OPTION_NAMES.map((name) => [name, undefined]));
    // The default algorithm needs an attribute too, to tell it from none.
    this.restartWith({ ...cleared, ...options, algorithm: options && (options.algorithm ?? "backtracking") });
  }

  async check(): Promise<void> {
    this.edit();
    if (!this.puzzle) return;
    const inquiry = new Inquiry(() => this.refresh());
    [this.inquiry, this.#asked] = [inquiry, true];
    try {
      const finding = await inquiry.run(this.puzzle.handle, this.draft.input, this.#notation, this.said);
      if (inquiry.stopped) finding.run.free();
      else this.finding = finding;
    } catch (error) {
      if (!inquiry.stopped) this.refusal = messageOf(error);
    }
    if (this.inquiry === inquiry) this.inquiry = undefined;
    this.revise();
  }

  /** Checks a file or a text in place of the log in the box. */
  async take(log: File | string): Promise<void> {
    try {
      if (typeof log === "string") this.draft.take(log);
      else await this.draft.takeFile(log);
      await this.check();
    } catch (error) {
      this.edit();
      this.refusal = messageOf(error);
    }
  }

  /** Goes back to the box. */
  edit(): void {
    this.clock.stop();
    this.inquiry?.stop();
    this.finding?.run.free();
    this.inquiry = this.finding = this.refusal = undefined;
    this.#asked = false;
    this.revise();
  }

  moved(): void {}

  protected readSettings(): void {
    const { host } = this;
    // The tabs are this page's own, and not the player's.
    const settings = readSettings({ getAttribute: (name) => (name === "panel" ? null : host.getAttribute(name)) });
    this.settings = { ...settings, panel: host.getAttribute("panel") ?? undefined };
  }

  protected renew(changed: Changed): boolean {
    if (this.blank && !changed(...PUZZLE_ATTRIBUTES, ...OPTION_NAMES, ...NOTATION_ATTRIBUTES)) return false;
    const [{ puzzle, said }, asked] = [this, this.#asked];
    this.dropRun();
    if (changed(...PUZZLE_ATTRIBUTES)) this.count.clear();
    this.options = puzzle && said && allOptions(puzzle.handle, said);
    this.blank = puzzle && new RunHandle(puzzle.handle, []);
    if (asked) this.check();
    return true;
  }

  protected goTo(): void {}

  protected freeRun(): void {
    this.edit();
    this.blank?.free();
    this.blank = undefined;
  }

  get #notation(): Notation {
    const { naming, "first-value": first } = this.#attributes(NOTATION_ATTRIBUTES);
    const firstValue = first === undefined ? undefined : oneOf("first-value", first, ["0", "1"]) === "0" ? 0 : 1;
    return { naming: naming as Naming | undefined, firstValue };
  }

  #attributes(names: readonly string[]): Moment {
    const entries = names.map((name) => [name, this.host.getAttribute(name)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== null));
  }
}
