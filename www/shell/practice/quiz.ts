// An exercise: the run stops before a decision, and the student makes it.
import type { State } from "../state.js";
import { type Attempt, ENTRY, type Question, type Reply } from "./attempt.js";
import { progressOf, report, resultOf } from "./result.js";

/** The questions of an exercise, in the wasm module. */
interface Questions {
  readonly length: number;
  free(): void;
}

interface Seeking {
  readonly position: number;
  seek(position: number): void;
}

export abstract class Quiz<Q extends Question, R extends Reply, Made extends Questions, Run extends Seeking> {
  /** One for each question so far. */
  attempts: Attempt<Q, R>[] = [];
  /** Why the last pick on the board did nothing, or what it waits for. */
  notice = "";
  #exercise: Made | undefined;
  #summarized = false;
  /** Of a record that waits for the questions to be made. */
  #resumed: string[] | undefined;

  constructor(readonly state: State) {}

  protected abstract make(run: Run): Made;
  protected abstract begin(exercise: Made, index: number): Attempt<Q, R>;
  /** Clears the selection on the board. */
  protected abstract deselect(): void;

  get length(): number {
    return this.#exercise?.length ?? 0;
  }

  /** At the question that is open, if one is. */
  protected get attempt(): Attempt<Q, R> | undefined {
    return this.#summarized ? undefined : this.attempts.at(-1);
  }

  free(): void {
    this.#exercise?.free();
  }

  /** Makes the questions if they are not there yet, and takes the run to the one that is open. */
  prepare(run: Run): Attempt<Q, R> | undefined {
    if (!this.#exercise) {
      this.#exercise = this.make(run);
      this.#resumed ??= [];
    }
    if (this.#resumed) this.#restore(this.#exercise, this.#resumed);
    const position = this.attempts.at(-1)?.question.position ?? run.position;
    if (run.position !== position) run.seek(position);
    return this.attempt;
  }

  resume(record: string): void {
    const entries = record.split(" ").filter(Boolean);
    const isSound = (entry: string, index: number): boolean =>
      ENTRY.test(entry) && (entry[0] !== "o" || index === entries.length - 1);
    if (!entries.every(isSound)) throw new Error(`"${record.slice(0, 40)}" is no record from an arcstep-answer event`);
    this.#resumed = entries;
    this.state.revise();
  }

  /** Does something to the open question, and shows what comes of it. */
  async act(action: "check" | "hint" | "reveal"): Promise<void> {
    const { attempt } = this;
    if (!attempt || attempt.outcome) return;
    if (action === "check" && !attempt.canCheck) {
      this.say(attempt.tries ? "Change your answer first." : "Pick an answer first.");
    } else {
      attempt[action]();
      this.say("");
      this.deselect();
      const { attempts, length, state } = this;
      const result = attempt.outcome && attempts.length === length && resultOf(attempts, state);
      report("arcstep-answer", progressOf(attempts, length), state);
      if (result) report("arcstep-result", result, state);
    }
    (await this.part(".feedback"))?.scrollIntoView({ block: "nearest" });
  }

  /** What the main button does: checks, shows the answer after the last try, or goes on. */
  advance(): void {
    const { attempt } = this;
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

  toggle(choice: Q["choices"][number]): void {
    this.attempt?.toggle(choice);
    this.say("");
  }

  /** Gives the question the keyboard, and brings it into view with its board. */
  async enter(): Promise<void> {
    (await this.part(".board"))?.scrollIntoView({ block: "nearest" });
    (await this.part(".prompt"))?.focus();
  }

  protected say(notice: string): void {
    this.notice = notice;
    this.state.refresh();
  }

  /** A part of the element, once it is up to date. */
  protected async part(selector: string): Promise<HTMLElement | null | undefined> {
    await this.state.host.updateComplete;
    return this.state.host.shadowRoot?.querySelector<HTMLElement>(selector);
  }

  #restore(exercise: Made, entries: string[]): void {
    this.#resumed = undefined;
    this.attempts = entries.slice(0, this.length).map((entry, index) => {
      const attempt = this.begin(exercise, index);
      attempt.restore(entry);
      return attempt;
    });
    const settled = this.attempts.every(({ outcome }) => outcome);
    this.#summarized = settled && this.attempts.length === this.length;
    if (settled && !this.#summarized) this.attempts.push(this.begin(exercise, this.attempts.length));
  }

  async #turnPage(): Promise<void> {
    if (this.#exercise && !this.#summarized) this.attempts.push(this.begin(this.#exercise, this.attempts.length));
    this.deselect();
    this.say("");
    await this.enter();
  }
}

/** A seed for a new exercise, short enough to be read out. */
export function newSeed(): string {
  return String(Math.floor(1e5 + Math.random() * 9e5));
}
