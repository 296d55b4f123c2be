// A student's way through one question: picks, a hint, two tries, and the answer.
import type { ExerciseHandle, Mistake, PracticeChoice, QuestionInfo, Reply } from "../../wasm/arcstep.js";

const TRIES = 2;

/** `right` is at the first try and with no hint; `helped` is right after a hint or at the second try. */
export type Outcome = "right" | "helped" | "wrong";

/** One question of an exercise's record: its outcome's letter or `o` for open, the tries, and `+` after a hint. */
export const ENTRY = /^([rhwo])([0-2])(\+?)$/;
const OUTCOMES: Outcome[] = ["right", "helped", "wrong"];

export function replyTo(
  exercise: ExerciseHandle,
  index: number,
  request: "ask" | "hint" | "mark",
  picks: PracticeChoice[],
): Reply {
  return exercise.reply(index, request, Uint32Array.from(picks.flatMap(({ pick }) => pick)));
}

export class Attempt {
  readonly question: QuestionInfo;
  /** Whether the answer is a single pick. */
  readonly single: boolean;
  readonly asked: Reply;
  /** The named mistakes made, each with its lesson. */
  readonly mistakes = new Map<Mistake, string>();
  picks: PracticeChoice[] = [];
  tries = 0;
  hinted = false;
  outcome: Outcome | undefined;
  /** The latest hint, verdict or answer. It stays in view while the student picks again. */
  feedback: (Reply & { kind: "hint" | "right" | "wrong" | "answer" }) | undefined;
  /** What to draw on the board. */
  cues: number[];
  /** The picks are those that were just marked wrong. */
  #refused = false;

  constructor(
    private readonly exercise: ExerciseHandle,
    readonly index: number,
  ) {
    this.question = exercise.question(index);
    this.single = !this.question.form.endsWith("s");
    this.asked = this.#reply("ask");
    this.cues = this.asked.cues;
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

  toggle(choice: PracticeChoice): void {
    const others = this.picks.filter((pick) => pick !== choice);
    if (!this.open || (this.single && others.length < this.picks.length)) return;
    this.picks = this.single ? [choice] : others.length < this.picks.length ? others : [...others, choice];
    this.#refused = false;
    this.cues = this.#reply(this.hinted ? "hint" : "ask").cues;
  }

  hint(): void {
    this.hinted = true;
    this.#tell("hint", this.#reply("hint"));
  }

  check(): void {
    const verdict = this.#reply("mark");
    this.tries++;
    this.#refused = true;
    if (verdict.right) this.outcome = this.tries > 1 || this.hinted ? "helped" : "right";
    if (verdict.mistake) this.mistakes.set(verdict.mistake, verdict.lesson);
    this.#tell(verdict.right ? "right" : "wrong", verdict);
  }

  reveal(): void {
    this.picks = this.question.choices.filter(({ due }) => due);
    this.outcome = "wrong";
    this.#tell("answer", this.#reply("mark"));
  }

  #tell(kind: NonNullable<Attempt["feedback"]>["kind"], reply: Reply): void {
    this.feedback = { ...reply, kind };
    this.cues = reply.cues;
  }

  #reply(request: "ask" | "hint" | "mark"): Reply {
    return replyTo(this.exercise, this.index, request, this.picks);
  }
}
