// Question sheets and answer keys, from the attributes of an exercise.

import { html, nothing, type TemplateResult } from "lit";
import { workInSlices } from "../../engine/budget.js";
import { methodOf } from "../../engine/method.js";
import { OPTION_NAMES, startRun } from "../../engine/options.js";
import { replyTo } from "../../player/practice/attempt.js";
import { facts, listed, rowsOf } from "../../player/practice/parts.js";
import { NO_QUESTIONS, SKILL_TITLES } from "../../player/practice/skills.js";
import { resolvePuzzle, titleOf } from "../../player/puzzle.js";
import { readSettings } from "../../player/settings.js";
import type { Moment } from "../../shell/link.js";
import type { Content } from "../../shell/parts.js";
import { wholeAttribute } from "../../shell/settings.js";
import { ExerciseHandle, type QuestionInfo, type RunHandle } from "../../wasm/arcstep.js";

/** More figures than this take a browser minutes to print. */
const MOST_FIGURES = 1500;
/** The side of a figure, at which a 9×9 board still writes out its domains. */
const SIDE = 420;
const LARGE_SIDE = 700;

/** One sheet for each seed, or with no seeds one of the earliest questions. Throws an error that is fit to show. */
export async function sheets(moment: Moment, seeds: string[], key: boolean, signal: AbortSignal): Promise<Content[]> {
  const host = document.createElement("div");
  for (const [name, value] of Object.entries(moment)) host.setAttribute(name, value);
  const { ask, questions } = readSettings(host);
  if (seeds.length * questions > MOST_FIGURES) {
    throw new Error(`That is ${seeds.length * questions} questions. Print at most ${MOST_FIGURES} at a time.`);
  }
  const puzzle = resolvePuzzle(host, moment.puzzle ?? "");
  let run: RunHandle | undefined;
  try {
    run = startRun(puzzle.handle, Object.fromEntries(OPTION_NAMES.map((name) => [name, moment[name]])));
    run.setChoices(moment.choices ?? "");
    run.solutions = wholeAttribute(host, "solutions", 1) ?? 1;
    const start = moment.position === "end" ? Number.POSITIVE_INFINITY : (wholeAttribute(host, "position", 0) ?? 0);
    const about = `${titleOf(puzzle)} · ${methodOf(run.options()).title}`;
    const model =
      puzzle.info.kind === "model"
        ? puzzle.handle
            .source()
            .split("\n")
            .filter((line) => !/^\s*(#|$)/.test(line))
        : [];
    const large = puzzle.info.names.length > (puzzle.info.board ? 81 : 16);
    const all: Content[] = [];
    for (const seed of seeds.length ? seeds : [undefined]) {
      await new Promise((resume) => setTimeout(resume));
      if (!(await seek(run, start, signal))) break;
      const exercise = new ExerciseHandle(run, [...ask], questions, seed);
      const items = problems(run, exercise, seed, key, large ? LARGE_SIDE : SIDE);
      exercise.free();
      if (items.length === 0) throw new Error(NO_QUESTIONS);
      all.push(html`<article class="sheet ${key ? "key" : ""} ${large ? "large" : ""}">
        <header>
          <h2>${key ? "Answer key" : "Constraint solving"}${seed === undefined ? nothing : html`: exercise <bdi>${seed}</bdi>`}</h2>
          ${key ? nothing : html`<p class="blank">Name</p>`}
          <p class="small">${about}. Each figure is a moment of one run. Small values are a domain, a circled value is a guess, and a gray one was forced.
            Where several answers tie, any is right.</p>
          ${key ? nothing : facts(model)}
        </header>
        <ol>${items}</ol>
      </article>`);
    }
    return all;
  } finally {
    run?.free();
    puzzle.handle.free();
  }
}

function seek(run: RunHandle, goal: number, signal: AbortSignal): Promise<true | undefined> {
  return workInSlices((events) => {
    run.seek(Math.min(run.position + events, goal));
    return run.position === goal || run.status !== "running" || undefined;
  }, signal);
}

function problems(
  run: RunHandle,
  exercise: ExerciseHandle,
  seed: string | undefined,
  key: boolean,
  side: number,
): TemplateResult[] {
  return Array.from({ length: exercise.length }, (_, index) => {
    const question = exercise.question(index);
    const due = question.choices.filter(({ due }) => due);
    const asked = replyTo(exercise, index, "ask", []);
    const shown = key ? replyTo(exercise, index, "mark", due) : asked;
    run.seek(question.position);
    const figure = run.svg({ width: side, height: side, cues: shown.cues }, "light");
    const answer = rowsOf(due).map(([row, choices]) => {
      const labels = choices.map(({ label }) => label).join(", ");
      return row && question.form !== "arcs" ? `${row}: ${labels}` : labels;
    });
    return html`<li data-position=${question.position} data-skill=${question.skill}>
      <img src="data:image/svg+xml,${encodeURIComponent(figure)}" alt="The board for question ${index + 1}" width=${side} height=${side}>
      <div>
        <h3>${index + 1}. ${SKILL_TITLES[question.skill]} <bdi class="small">${seed}</bdi></h3>
        <p class="prompt">${asked.text}</p>
        ${key && question.skill !== "backtrack" ? nothing : facts(asked.facts)}
        ${key ? html`<p class="answer">${answer.join("; ") || "Nothing"}</p><p>${shown.text} ${leeway(question)}</p>${facts(shown.facts)}` : answerSpace(question)}
      </div>
    </li>`;
  });
}

function leeway({ skill, choices }: QuestionInfo): string {
  const deadEnd = skill === "forward-check" && choices.at(-1)?.due;
  return deadEnd ? "An answer may stop at any empty domain, and leave other neighbors as they were." : "";
}

function answerSpace({ form, skill, choices }: QuestionInfo): TemplateResult {
  if (form === "variable") return html`<p class="blank">Answer</p>`;
  if (skill === "forward-check") {
    return html`<p class="small">Cross them out in the figure, or list them.</p>
      <p class="blank">Removed</p><p class="blank"></p><p class="options"><b>Dead end?</b><span>yes</span><span>no</span></p>`;
  }
  const [shown, remark] = listed(choices);
  const how = skill === "revise" ? "Cross them out." : form === "value" ? "Circle it." : "Circle them.";
  return html`<p class="small">${how} ${remark}</p>
    ${rowsOf(shown).map(
      ([row, choices]) =>
        html`<p class="options ${form}"><b>${row}</b>${choices.map(({ label, waiting }) => html`<span class=${waiting ? "waiting" : ""}>${label}</span>`)}</p>`,
    )}`;
}
