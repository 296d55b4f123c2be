// A student's way through one question: picks, a hint, two tries, and the answer.

const TRIES = 2;

/** `right` is at the first try and with no hint; `helped` is right after a hint or at the second try. */
export type Outcome = "right" | "helped" | "wrong";

/** One question of an exercise's record: its outcome's letter or `o` for open, the tries, and `+` after a hint. */
export const ENTRY = /^([rhwo])([0-2])(\+?)$/;
const OUTCOMES: Outcome[] = ["right", "helped", "wrong"];

export type Request = "ask" | "hint" | "mark";

export interface Question {
  skill: string;
  position: number;
  /** Those that are `due` are the answer. */
  choices: { due: boolean }[];
}

export interface Reply {
  right: boolean;
  text: string;
  facts: string[];
  mistake: string | undefined;
  /** The mistake in words. */
  lesson: string;
}

export class Attempt<Q extends Question = Question, R extends Reply = Reply> {
  readonly asked: R;
  /** The named mistakes made, each with its lesson. */
  readonly mistakes = new Map<NonNullable<R["mistake"]>, string>();
  picks: Q["choices"][number][] = [];
  tries = 0;
  hinted = false;
  outcome: Outcome | undefined;
  /** The latest hint, verdict or answer. It stays in view while the student picks again. */
  feedback: (R & { kind: "hint" | "right" | "wrong" | "answer" }) | undefined;
  /** The reply that says what to draw on the board. */
  shown: R;
  /** The picks are those that were just marked wrong. */
  #refused = false;

  /** `single` is whether the answer is one pick. */
  constructor(
    readonly index: number,
    readonly question: Q,
    readonly single: boolean,
    private readonly reply: (request: Request, picks: Q["choices"][number][]) => R,
  ) {
    this.asked = this.shown = reply("ask", []);
  }

  /** Whether the picks can still change. */
  get open(): boolean {
    return !this.outcome && this.tries < TRIES;
  }

  get canCheck(): boolean {
    return this.open && !this.#refused && (!this.single || this.picks.length > 0);
  }

  get entry(): string {
    return `${this.outcome?.[0] ?? "o"}${this.tries}${this.hinted ? "+" : ""}`;
  }

  /** Takes up where an `entry` left off. The picks and their feedback are not in it. */
  restore(entry: string): void {
    const [, letter, tries, hinted] = ENTRY.exec(entry) ?? [];
    if (hinted) this.hint();
    this.tries = Number(tries);
    this.outcome = OUTCOMES.find((outcome) => outcome[0] === letter);
  }

  toggle(choice: Q["choices"][number]): void {
    const others = this.picks.filter((pick) => pick !== choice);
    if (!this.open || (this.single && others.length < this.picks.length)) return;
    this.picks = this.single ? [choice] : others.length < this.picks.length ? others : [...others, choice];
    this.#refused = false;
    this.shown = this.reply(this.hinted ? "hint" : "ask", this.picks);
  }

  hint(): void {
    this.hinted = true;
    this.#tell("hint", this.reply("hint", this.picks));
  }

  check(): void {
    const verdict = this.reply("mark", this.picks);
    this.tries++;
    this.#refused = true;
    if (verdict.right) this.outcome = this.tries > 1 || this.hinted ? "helped" : "right";
    if (verdict.mistake) this.mistakes.set(verdict.mistake, verdict.lesson);
    this.#tell(verdict.right ? "right" : "wrong", verdict);
  }

  reveal(): void {
    this.picks = this.question.choices.filter(({ due }) => due);
    this.outcome = "wrong";
    this.#tell("answer", this.reply("mark", this.picks));
  }

  #tell(kind: "hint" | "right" | "wrong" | "answer", reply: R): void {
    [this.feedback, this.shown] = [{ ...reply, kind }, reply];
  }
}
