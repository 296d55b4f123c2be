// Practice: the run stops before a decision, and the student makes it on the board.
import { Attempt } from "../../shell/practice/attempt.js";
import { Quiz } from "../../shell/practice/quiz.js";
import {
  ExerciseHandle,
  type PracticeChoice,
  type QuestionInfo,
  type Reply,
  type RunHandle,
  type Target,
  type View,
} from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { replyTo } from "./attempt.js";

/** The side, in pixels, of the smallest value on the board that a finger, or a mouse, is taken to have meant. */
const [FINGER, MOUSE] = [24, 12];

export class Practice extends Quiz<QuestionInfo, Reply, ExerciseHandle, RunHandle> {
  readonly name = "practice";
  /** Of an arc that is being picked on the board. */
  #tail: number | undefined;

  constructor(readonly player: Player) {
    super(player);
  }

  get view(): View {
    return { heat: false, why: undefined, cues: this.attempt?.shown.cues ?? [] };
  }

  async pick({ variable, slot, head }: Target, byKey: boolean): Promise<void> {
    const [attempt, tail] = [this.attempt, this.#tail];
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
    this.say(first ? "" : `There is nothing to pick in ${name}.`);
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
    if (byKey) return (await this.part(`.choices [data-variable="${variable}"]`))?.focus();
    const { width = 0, height = 0 } = (await this.part(`#v${variable}`))?.getBoundingClientRect() ?? {};
    const side = Math.sqrt((width * height) / (board?.symbols.length ?? own.length));
    const choice = own.find(({ pick }) => pick[1] === slot);
    if (choice && side >= (matchMedia("(pointer: coarse)").matches ? FINGER : MOUSE)) this.toggle(choice);
  }

  key(event: KeyboardEvent): void {
    const [attempt, target, { key }] = [this.attempt, event.target as Element, event];
    const { focus } = this.player.selection;
    if (!attempt || event.altKey || target.closest(".toolbar")) return;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "Enter") return;
      this.advance();
    } else if (key.startsWith("Arrow") && target.matches(".prompt, .frame")) {
      this.player.select({ focus: focus ?? attempt.question.choices[0]?.pick[0] });
      this.part(".grid").then((grid) => grid?.focus());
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

  protected make(run: RunHandle): ExerciseHandle {
    const { ask, questions, exercise } = this.player.settings;
    return new ExerciseHandle(run, [...ask], questions, exercise);
  }

  protected begin(exercise: ExerciseHandle, index: number): Attempt<QuestionInfo, Reply> {
    const question = exercise.question(index);
    return new Attempt(index, question, !question.form.endsWith("s"), (request, picks) =>
      replyTo(exercise, index, request, picks),
    );
  }

  protected deselect(): void {
    this.player.select({ focus: undefined });
  }

  protected override say(notice: string): void {
    this.#tail = undefined;
    super.say(notice);
  }
}
