// One question on paper, with room for its answer or with the answer itself.
import { html, nothing, type TemplateResult } from "lit";
import { replyTo } from "../../player/practice/attempt.js";
import { listed, rowsOf } from "../../player/practice/parts.js";
import { SKILL_TITLES } from "../../player/practice/skills.js";
import { facts } from "../../shell/practice/views.js";
import type { ExerciseHandle, QuestionInfo, RunHandle } from "../../wasm/arcstep.js";

/** A question of an exercise, with the run that draws it. */
export interface Source {
  run: RunHandle;
  exercise: ExerciseHandle;
  index: number;
}

export interface Look {
  seed: string | undefined;
  key: boolean;
  /** Of the figure, in pixels. */
  side: number;
}

export function item({ run, exercise, index }: Source, number: number, { seed, key, side }: Look): TemplateResult {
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
      <img src="data:image/svg+xml,${encodeURIComponent(figure)}" alt="The board for question ${number}" width=${side} height=${side}>
      <div>
        <h3>${number}. ${SKILL_TITLES[question.skill]} <bdi class="small">${seed}</bdi></h3>
        <p class="prompt">${asked.text}</p>
        ${key && question.skill !== "backtrack" ? nothing : facts(asked.facts)}
        ${key ? html`<p class="answer">${answer.join("; ") || "Nothing"}</p><p>${shown.text} ${leeway(question)}</p>${facts(shown.facts)}` : answerSpace(question)}
      </div>
    </li>`;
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
