// Practice: which path is taken next, and what joins the frontier.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, rove } from "../shell/parts.js";
import { Attempt } from "../shell/practice/attempt.js";
import { newSeed, Quiz } from "../shell/practice/quiz.js";
import { questionView, quizPanel, summaryView } from "../shell/practice/views.js";
import type { Attributes } from "../shell/settings.js";
import {
  ExerciseHandle,
  type PracticeChoice,
  type QuestionInfo,
  type SearchReply as Reply,
  type RunHandle,
  type Skill,
  type View,
} from "../wasm/search/arcstep.js";
import type { Exercise } from "./mode.js";
import type { Search } from "./search.js";
import { stateName } from "./views/frontier.js";

/** Each kind of question, as the `ask` attribute names it and as a student reads it. */
export const SKILL_TITLES: Record<Skill, string> = { take: "Taking a path", join: "Growing the frontier" };

export const NO_QUESTIONS =
  "This run has no decision worth asking about. Another problem, algorithm or kind of question may have one.";

export class Practice extends Quiz<QuestionInfo, Reply, ExerciseHandle, RunHandle> implements Exercise {
  constructor(private readonly search: Search) {
    super(search);
  }

  get view(): View {
    return { asking: true, picked: this.attempt?.picks.flatMap(({ place }) => place ?? []) };
  }

  panel(run: RunHandle): Content {
    return quizPanel(this.search, () => {
      const attempt = this.prepare(run);
      if (attempt)
        return questionView(this, attempt, {
          title: SKILL_TITLES[attempt.question.skill],
          choices: this.#choices(attempt),
        });
      const another = (): void => start(this.search, { exercise: newSeed() });
      return this.length ? summaryView(this, SKILL_TITLES, ["New exercise", another]) : html`<p>${NO_QUESTIONS}</p>`;
    });
  }

  pick(place: number | undefined): void {
    const { attempt } = this;
    if (!attempt?.open || place === undefined) return;
    const [choice, other] = attempt.question.choices.filter((choice) => choice.place === place);
    if (choice && !other) this.toggle(choice);
    else this.say(other ? "Several paths end there. Pick one of them below." : "There is nothing to pick there.");
  }

  protected make(run: RunHandle): ExerciseHandle {
    const { ask, questions, exercise } = this.search.settings;
    return new ExerciseHandle(run, [...ask], questions, exercise);
  }

  protected begin(exercise: ExerciseHandle, index: number): Attempt<QuestionInfo, Reply> {
    const question = exercise.question(index);
    return new Attempt(index, question, question.single, (request, picks) =>
      exercise.reply(index, request, Uint32Array.from(picks.map(({ pick }) => pick))),
    );
  }

  protected deselect(): void {
    this.search.select(undefined);
  }

  #choices({ question, picks, single }: Attempt<QuestionInfo, Reply>): TemplateResult {
    const kind = this.search.puzzle?.info.kind;
    const chip = (choice: PracticeChoice, index: number): TemplateResult =>
      html`<button type="button" tabindex=${index ? -1 : 0} aria-pressed=${picks.includes(choice)}
        @click=${() => this.toggle(choice)}>${kind === "puzzle" ? stateName(kind, choice.name) : nothing}${choice.label}</button>`;
    const where = kind === "puzzle" ? "" : ", in the picture or below";
    return html`<p class="small">${single ? `Pick one${where}.` : `Pick all that apply${where}, or none.`}</p>
      <div class="choices"><div class="row" role="group" aria-label="Choices" @keydown=${rove}>${question.choices.map(chip)}</div></div>`;
  }
}

function start(search: Search, attributes: Attributes): void {
  search.set({ mode: "practice", autoplay: undefined, ...attributes });
  search.practice?.enter();
}

/** For the toolbar. The student can leave to watch what comes after a question, and come back to the same exercise. */
export function practiceSwitch(search: Search, leaveEditor: () => void): Content {
  if (!search.run || !search.allows("mode")) return nothing;
  const on = search.practice !== undefined;
  const flip = (): void => {
    leaveEditor();
    const known = search.hasExercise || search.settings.exercise !== undefined;
    if (on) search.set({ mode: undefined });
    else start(search, known ? {} : { exercise: newSeed(), position: undefined });
  };
  return html`<button type="button" aria-pressed=${on} @click=${flip}>Practice</button>`;
}
