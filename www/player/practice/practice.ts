// Practice: the run stops before a decision, and the student makes it on the board.
import { ExerciseHandle, type PracticeChoice, type RunHandle, type Target, type View } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { Attempt, ENTRY } from "./attempt.js";
import { progressOf, report, resultOf } from "./result.js";

/** The side, in pixels, of the smallest value on the board that a finger, or a mouse, is taken to have meant. */
const [FINGER, MOUSE] = [24, 12];

export class Practice {
  readonly name = "practice";
  /** One for each question so far. */
  attempts: Attempt[] = [];
  /** Why the last pick on the board did nothing, or what it waits for. */
  notice = "";
  #exercise: ExerciseHandle | undefined;
  #summarized = false;
  /** Of a record that waits for the questions to be made. */
  #resumed: string[] | undefined;
  /** Of an arc that is being picked on the board. */
  #tail: number | undefined;

  constructor(readonly player: Player) {}

  get length(): number {
    return this.#exercise?.length ?? 0;
  }

  get #attempt(): Attempt | undefined {
    return this.#summarized ? undefined : this.attempts.at(-1);
  }

  get view(): View {
    return { heat: false, why: undefined, cues: this.#attempt?.cues ?? [] };
  }

  free(): void {
    this.#exercise?.free();
  }

  /** Makes the questions if they are not there yet, and takes the run to the one that is open. */
  protected prepare(run: RunHandle): Attempt | undefined {
    const { settings } = this.player;
    if (!this.#exercise) {
      this.#exercise = new ExerciseHandle(run, [...settings.ask], settings.questions, settings.exercise);
      this.#resumed ??= [];
    }
    if (this.#resumed) this.#restore(this.#exercise, this.#resumed);
    const position = this.attempts.at(-1)?.question.position ?? run.position;
    if (run.position !== position) run.seek(position);
    return this.#attempt;
  }

  resume(record: string): void {
    const entries = record.split(" ").filter(Boolean);
    const isSound = (entry: string, index: number): boolean =>
      ENTRY.test(entry) && (entry[0] !== "o" || index === entries.length - 1);
    if (!entries.every(isSound)) throw new Error(`"${record.slice(0, 40)}" is no record from an arcstep-answer event`);
    this.#resumed = entries;
    this.player.revise();
  }

  #restore(exercise: ExerciseHandle, entries: string[]): void {
    this.#resumed = undefined;
    this.attempts = entries.slice(0, this.length).map((entry, index) => {
      const attempt = new Attempt(exercise, index);
      attempt.restore(entry);
      return attempt;
    });
    const settled = this.attempts.every(({ outcome }) => outcome);
    this.#summarized = settled && this.attempts.length === this.length;
    if (settled && !this.#summarized) this.attempts.push(new Attempt(exercise, this.attempts.length));
  }

  /** Does something to the open question, and shows what comes of it. */
  async act(action: "check" | "hint" | "reveal"): Promise<void> {
    const attempt = this.#attempt;
    if (!attempt || attempt.outcome) return;
    if (action === "check" && !attempt.canCheck) {
      this.#say(attempt.tries ? "Change your answer first." : "Pick an answer first.");
    } else {
      attempt[action]();
      this.#say("");
      this.player.select({ focus: undefined });
      const { attempts, length, player } = this;
      const result = attempt.outcome && attempts.length === length && resultOf(attempts, player);
      report("arcstep-answer", progressOf(attempts, length), player);
      if (result) report("arcstep-result", result, player);
    }
    (await this.#part(".feedback"))?.scrollIntoView({ block: "nearest" });
  }

  /** What the main button does: checks, shows the answer after the last try, or goes on. */
  advance(): void {
    const attempt = this.#attempt;
    if (!attempt?.outcome) {
      this.act(attempt?.open ? "check" : "reveal");
    } else if (this.length === 1) {
      this.startOver();
    } else {
      this.#summarized = this.attempts.length === this.length;
      this.#turnPage();
    }
  }

  startOver(): void {
    [this.attempts, this.#summarized] = [[], false];
    this.#turnPage();
  }

  toggle(choice: PracticeChoice): void {
    this.#attempt?.toggle(choice);
    this.#say("");
  }

  async pick({ variable, slot, head }: Target, byKey: boolean): Promise<void> {
    const [attempt, tail] = [this.#attempt, this.#tail];
    const arcOf = (tail?: number, head?: number): PracticeChoice | undefined =>
      attempt?.question.choices.find(({ pick }) => pick[0] === tail && pick[1] === head);
    if (head !== undefined) {
      const arc = attempt?.question.form === "arcs" && arcOf(variable, head);
      return arc ? this.toggle(arc) : undefined;
    }
    const { names = [], board } = this.player.puzzle?.info ?? {};
    this.player.select({ focus: variable });
    if (!attempt?.open) return;
    const { form, choices } = attempt.question;
    const own = choices.filter(({ pick }) => pick[0] === variable);
    const [name, first] = [names[variable], own[0]];
    this.#say(first ? "" : `There is nothing to pick in ${name}.`);
    if (!first) return;
    if (form === "variable") return this.toggle(first);
    if (form === "arcs") {
      const arc = arcOf(tail, variable);
      if (arc) return this.toggle(arc);
      if (tail === variable) return;
      this.notice = `From ${name} to where? Pick the head of the arc.`;
      this.#tail = variable;
      return;
    }
    if (byKey) return (await this.#part(`.choices [data-variable="${variable}"]`))?.focus();
    const { width = 0, height = 0 } = (await this.#part(`#v${variable}`))?.getBoundingClientRect() ?? {};
    const side = Math.sqrt((width * height) / (board?.symbols.length ?? own.length));
    const choice = own.find(({ pick }) => pick[1] === slot);
    if (choice && side >= (matchMedia("(pointer: coarse)").matches ? FINGER : MOUSE)) this.toggle(choice);
  }

  key(event: KeyboardEvent): void {
    const [attempt, target, { key }] = [this.#attempt, event.target as Element, event];
    const { focus } = this.player.selection;
    if (!attempt || event.altKey || target.closest(".toolbar")) return;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "Enter") return;
      this.advance();
    } else if (key.startsWith("Arrow") && target.matches(".prompt, .frame")) {
      this.player.select({ focus: focus ?? attempt.question.choices[0]?.pick[0] });
      this.#part(".grid").then((grid) => grid?.focus());
    } else {
      const variable = attempt.single ? undefined : focus;
      const typed = attempt.question.choices.filter(
        ({ pick, label }) => label.toLowerCase() === key.toLowerCase() && pick[0] === (variable ?? pick[0]),
      );
      if (key.length > 1 || !typed[0] || typed[1]) return;
      this.toggle(typed[0]);
    }
    event.preventDefault();
  }

  #say(notice: string): void {
    [this.notice, this.#tail] = [notice, undefined];
    this.player.refresh();
  }

  async #turnPage(): Promise<void> {
    if (this.#exercise && !this.#summarized) this.attempts.push(new Attempt(this.#exercise, this.attempts.length));
    this.player.select({ focus: undefined });
    this.#say("");
    await this.enter();
  }

  /** Gives the question the keyboard, and brings it into view with its board. */
  async enter(): Promise<void> {
    (await this.#part(".board"))?.scrollIntoView({ block: "nearest" });
    (await this.#part(".prompt"))?.focus();
  }

  /** A part of the player, once it is up to date. */
  async #part(selector: string): Promise<HTMLElement | null | undefined> {
    await this.player.host.updateComplete;
    return this.player.host.shadowRoot?.querySelector<HTMLElement>(selector);
  }
}
