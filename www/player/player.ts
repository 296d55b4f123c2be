// The state behind one <arcstep-player>.

import { methodOf } from "../engine/method.js";
import { OPTION_NAMES, startRun } from "../engine/options.js";
import { explore } from "../shell/jobs.js";
import { number } from "../shell/parts.js";
import { type AttributeReader, goalAttribute, wholeAttribute } from "../shell/settings.js";
import { type Changed, type Host, State } from "../shell/state.js";
import type { Beat, Method, Options, RunHandle, StepSize, View } from "../wasm/arcstep.js";
import { CONSTRAINTS } from "./family.js";
import type { Exercise, Mode } from "./mode.js";
import { ROUND } from "./practice/skills.js";
import type { Puzzle } from "./puzzle.js";
import {
  type Attributes,
  DEFAULT_SETTINGS,
  type Detail,
  PICTURE_ATTRIBUTES,
  PLACE_ATTRIBUTES,
  PRACTICE_ATTRIBUTES,
  PUZZLE_ATTRIBUTES,
  readSettings,
  type Settings,
} from "./settings.js";
import { PlayerTransport } from "./transport.js";

/** What the student has picked out on the board. */
export type Selection = Pick<View, "focus" | "why" | "pointed">;

export class Player extends State<Puzzle> {
  settings: Settings = DEFAULT_SETTINGS;
  readonly transport: PlayerTransport = new PlayerTransport(this);
  readonly progress = "position";
  run: RunHandle | undefined;
  options: Options | undefined;
  /** The answer to a command that could not be carried out. The next move clears it. */
  notice = "";
  selection: Selection = {};
  /** It outlasts a look at the run, until one of the attributes behind it changes. */
  #exercise: Exercise | undefined;
  #entered: Mode | undefined;
  #beat: { moment: string; beat: Beat } | undefined;

  constructor(
    host: Host,
    private readonly newExercise: (player: Player) => Exercise,
  ) {
    super(host, CONSTRAINTS);
  }

  /** Follows the `mode` attribute. */
  get practice(): Exercise | undefined {
    return this.settings.mode === "practice" ? this.#exercise : undefined;
  }

  get hasExercise(): boolean {
    return this.#exercise !== undefined;
  }

  get mode(): Mode | undefined {
    return this.#entered ?? this.practice;
  }

  get method(): Method | undefined {
    return this.options && methodOf(this.options);
  }

  /** Where Step, Back and Play stop. */
  get detail(): Detail {
    return this.settings.stepSize ?? this.evenStep;
  }

  /** One size for the whole run, as for a table of its steps. */
  get evenStep(): StepSize {
    const { stepSize } = this.settings;
    return stepSize && stepSize !== "auto" ? stepSize : (this.method?.usualStep ?? "search");
  }

  /** The size at which this moment is told and drawn. */
  get stepSize(): StepSize {
    const { detail } = this;
    return detail === "auto" ? (this.beat?.size ?? "search") : detail;
  }

  /** How `auto` shows this moment; nothing at any other step size. */
  get beat(): Beat | undefined {
    const { run } = this;
    if (!run || this.detail !== "auto") return undefined;
    const moment = `${this.revision} ${run.position}`;
    if (this.#beat?.moment !== moment) this.#beat = { moment, beat: run.beat() };
    return this.#beat.beat;
  }

  /** Playing at top speed. */
  get flatOut(): boolean {
    return this.clock.job?.kind === "play" && this.settings.speed === Number.POSITIVE_INFINITY;
  }

  get moment(): Attributes {
    const { puzzle, host } = this;
    const moment: Attributes = { puzzle: puzzle?.text, label: puzzle?.label };
    if (puzzle?.builtIn && !host.hasAttribute("label")) moment.label = undefined;
    for (const name of [...OPTION_NAMES, ...PICTURE_ATTRIBUTES, "step-size", "speed", "heat"] as const)
      moment[name] = host.getAttribute(name) ?? undefined;
    Object.assign(moment, this.place);
    // An exercise opens at its beginning, wherever its questions have taken the run.
    for (const name of this.practice ? [...PRACTICE_ATTRIBUTES, ...PLACE_ATTRIBUTES] : [])
      moment[name] = host.getAttribute(name) ?? undefined;
    return Object.fromEntries(Object.entries(moment).filter(([, value]) => value !== undefined));
  }

  protected get standing(): Attributes | undefined {
    const { run } = this;
    if (!run) return undefined;
    const position = this.clock.job?.goal ?? run.position;
    return {
      choices: run.choices() || undefined,
      solutions: run.solutions > 1 ? String(run.solutions) : undefined,
      position: position > 0 ? String(position) : undefined,
    };
  }

  override get sight(): Record<string, string | undefined> {
    const { focus, why } = this.selection;
    const gone = focus === undefined || why === undefined ? undefined : this.run?.why(focus, why)?.candidates[why];
    return { ...super.sight, select: this.puzzle?.info.names[focus ?? -1], why: gone?.label };
  }

  override look(sight: Record<string, string | undefined>): void {
    super.look(sight);
    const focus = this.puzzle?.info.names.indexOf(sight.select ?? "") ?? -1;
    const values = focus < 0 ? [] : (this.run?.why(focus, undefined)?.candidates ?? []);
    const why = values.findIndex(({ label }) => label === sight.why);
    this.selection = { focus: focus < 0 ? undefined : focus, why: why < 0 ? undefined : why };
    const unknown = (focus < 0 && sight.select) || (why < 0 && sight.why);
    if (unknown) this.notify(`This pin points at "${unknown}", which is not there.`);
  }

  notify(notice: string): void {
    this.notice = notice;
    this.refresh();
  }

  select(selection: Selection): void {
    this.selection = { ...this.selection, ...selection };
    this.refresh();
  }

  /** Starts a mode, or with none goes back to watching. */
  enter(mode: Mode | undefined): void {
    // The control that ends a mode goes away with it.
    if (this.mode && !mode && this.host.matches(":focus-within")) this.host.focus({ preventScroll: true });
    if (this.mode && !mode) this.selection = {};
    this.#entered = mode;
    this.revise();
  }

  moved(): void {
    this.notice = "";
    this.select({ why: undefined, pointed: undefined });
  }

  override restartWith(attributes: Attributes): void {
    // The few questions of an opening round suit only its own problem.
    const round = this.settings.exercise?.startsWith(ROUND) && {
      exercise: undefined,
      ask: undefined,
      questions: undefined,
    };
    super.restartWith({ choices: undefined, solutions: undefined, ...round, ...attributes });
  }

  protected readSettings(): void {
    this.settings = readSettings(this.host);
  }

  protected override loadPuzzle(): void {
    const variables = this.puzzle?.info.names.length;
    super.loadPuzzle();
    if (this.puzzle?.info.names.length !== variables) this.selection = {};
    if (this.puzzle && this.mode?.fits?.(this.puzzle) === false) this.#entered = undefined;
  }

  protected renew(changed: Changed): boolean {
    const practices = this.settings.mode === "practice";
    const another = changed(...PUZZLE_ATTRIBUTES, ...OPTION_NAMES, "choices", "solutions");
    const outdated = another || changed("exercise", "questions", "ask", "position");
    const renewed = another || (practices && (outdated || changed("mode")));
    if (changed("mode") || (practices && outdated)) this.selection = {};
    if (outdated) {
      this.#exercise?.free();
      this.#exercise = undefined;
    }
    if (practices) this.#exercise ??= this.newExercise(this);
    if (renewed || !this.run) this.#startRun();
    return renewed;
  }

  protected freeRun(): void {
    this.run?.free();
    this.run = this.#beat = undefined;
  }

  #startRun(): void {
    this.dropRun();
    if (!this.puzzle) return;
    this.run = startRun(
      this.puzzle.handle,
      Object.fromEntries(OPTION_NAMES.map((name) => [name, this.host.getAttribute(name)])),
    );
    this.options = this.run.options();
  }

  protected goTo(place: AttributeReader, play: boolean, fresh: boolean): void {
    const { run, transport } = this;
    if (!run) return;
    const position = goalAttribute(place, "position");
    if (fresh) {
      run.setChoices(place.getAttribute("choices") ?? "");
      run.solutions = wholeAttribute(place, "solutions", 1) ?? 1;
      explore(run);
    }
    transport.seek(position).then(() => {
      if (this.run !== run || this.clock.job) return;
      if (run.position === position) {
        if (play) transport.play();
      } else if (Number.isFinite(position) && run.position < position && run.status !== "running") {
        this.notify(`This run ends before event ${number(position)}.`);
      }
    });
  }
}
