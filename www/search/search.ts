// The state behind one <arcstep-search>.
import { workInSlices } from "../engine/budget.js";
import { explore } from "../shell/jobs.js";
import { number } from "../shell/parts.js";
import { type AttributeReader, type Attributes, goalAttribute } from "../shell/settings.js";
import { type Changed, type Host, State } from "../shell/state.js";
import { RunTransport } from "../shell/transport.js";
import type { EstimateCheck, Method, RunHandle, StepSize, Verdict } from "../wasm/search/arcstep.js";
import { OPTION_NAMES } from "../wasm/search/declared.js";
import { startRun } from "./engine.js";
import type { Exercise, Mode } from "./mode.js";
import { type Puzzle, SEARCH } from "./puzzle.js";
import { PRACTICE_ATTRIBUTES, readSettings, type Settings } from "./settings.js";

export class Search extends State<Puzzle> {
  settings: Settings = readSettings({ getAttribute: () => null });
  readonly transport: RunTransport<RunHandle> = new RunTransport(this);
  readonly progress = "position";
  run: RunHandle | undefined;
  method: Method | undefined;
  /** The answer to a command that could not be carried out. The next move clears it. */
  notice = "";
  /** The place that is selected on the picture, and the path that is pointed at in the frontier. */
  focus: number | undefined;
  pointed: number | undefined;
  editor: Mode | undefined;
  /** It outlasts a look at the run, until one of the attributes behind it changes. */
  #exercise: Exercise | undefined;
  #estimates: { check: EstimateCheck | undefined } | undefined;
  #review: { abort: AbortController; verdict?: Verdict | undefined } | undefined;

  constructor(
    host: Host,
    private readonly newExercise: (search: Search) => Exercise,
  ) {
    super(host, SEARCH);
  }

  /** Follows the `mode` attribute. */
  get practice(): Exercise | undefined {
    return this.settings.mode === "practice" ? this.#exercise : undefined;
  }

  get hasExercise(): boolean {
    return this.#exercise !== undefined;
  }

  get mode(): Mode | undefined {
    return this.editor ?? this.practice;
  }

  get stepSize(): StepSize {
    return this.settings.stepSize;
  }

  /** The options that the attributes give. */
  get given(): Attributes {
    return this.#attributes(OPTION_NAMES);
  }

  /** Whether a graph's estimates are admissible and consistent. */
  get estimates(): EstimateCheck | undefined {
    this.#estimates ??= this.run && { check: this.run.checkEstimates() };
    return this.#estimates?.check;
  }

  /** At the end of a run that found a path, whether that is the cheapest. Asking starts the search for a cheaper one. */
  get verdict(): Verdict | undefined {
    const { run } = this;
    if (run?.status !== "found") return undefined;
    this.#review ??= this.#startReview(run);
    return this.#review.verdict;
  }

  get moment(): Attributes {
    const { puzzle } = this;
    const moment: Attributes = {
      puzzle: puzzle?.text,
      label: puzzle?.label,
      ...this.#attributes([...OPTION_NAMES, "step-size", "speed", "finding"]),
      ...this.place,
      // An exercise opens at its beginning, wherever its questions have taken the run.
      ...(this.practice && this.#attributes([...PRACTICE_ATTRIBUTES, "position"])),
    };
    return Object.fromEntries(Object.entries(moment).filter(([, value]) => value !== undefined));
  }

  protected get standing(): Attributes | undefined {
    const position = this.clock.job?.goal ?? this.run?.position;
    return this.run && { position: position ? String(position) : undefined };
  }

  notify(notice: string): void {
    this.notice = notice;
    this.refresh();
  }

  select(place: number | undefined): void {
    this.focus = place;
    this.notify("");
  }

  moved(): void {
    this.pointed = undefined;
    this.notify("");
  }

  protected readSettings(): void {
    this.settings = readSettings(this.host);
  }

  protected override loadPuzzle(): void {
    const before = this.puzzle?.info;
    super.loadPuzzle();
    const now = this.puzzle?.info;
    if (now?.kind !== before?.kind || now?.places !== before?.places) this.focus = undefined;
  }

  protected renew(changed: Changed): boolean {
    const practices = this.settings.mode === "practice";
    const another = changed(...SEARCH.puzzleAttributes, ...OPTION_NAMES);
    const outdated = another || changed("exercise", "questions", "ask", "position");
    if (changed("mode") || (practices && outdated)) this.focus = undefined;
    if (outdated) {
      this.#exercise?.free();
      this.#exercise = undefined;
    }
    if (practices) this.editor = undefined;
    if (practices) this.#exercise ??= this.newExercise(this);
    const renewed = another || (practices && (outdated || changed("mode")));
    if (renewed || !this.run) {
      this.dropRun();
      this.run = this.puzzle && startRun(this.puzzle.handle, this.given);
      this.method = this.run?.method();
    }
    return renewed;
  }

  protected freeRun(): void {
    this.#review?.abort.abort();
    this.run?.free();
    this.run = this.#review = this.#estimates = undefined;
  }

  protected goTo(place: AttributeReader, play: boolean, fresh: boolean): void {
    const { run, transport } = this;
    if (!run) return;
    const position = goalAttribute(place, "position");
    // An editor starts a run at every stroke, and shows no timeline.
    if (fresh && !this.editor) explore(run);
    transport.seek(position).then(() => {
      if (this.run !== run || this.clock.job) return;
      if (run.position === position && play) transport.play();
      if (run.position < position && Number.isFinite(position) && run.status !== "running")
        this.notify(`This run ends before event ${number(position)}.`);
    });
  }

  #attributes(names: readonly string[]): Attributes {
    return Object.fromEntries(names.map((name) => [name, this.host.getAttribute(name) ?? undefined]));
  }

  #startReview(run: RunHandle): { abort: AbortController } {
    const review = { abort: new AbortController() };
    workInSlices((events) => run.review(events), review.abort.signal).then((verdict) => {
      Object.assign(review, { verdict });
      this.revise();
    });
    return review;
  }
}
