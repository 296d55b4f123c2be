// One question beside the board: its choices as buttons.
import { html, type TemplateResult } from "lit";
import { rove } from "../../shell/parts.js";
import { questionView } from "../../shell/practice/views.js";
import type { Form, PracticeChoice } from "../../wasm/arcstep.js";
import type { Attempt } from "./attempt.js";
import { listed, MOST_SHOWN, rowsOf } from "./parts.js";
import type { Practice } from "./practice.js";
import { SKILL_TITLES } from "./skills.js";
import { worksheetLink } from "./summary.js";

const HOW: Record<Form, string> = {
  variable: "Pick one. Any that ties is right.",
  value: "Pick one. Any that ties is right.",
  values: "Pick on the board or below, or pick nothing.",
  arcs: "Pick below, or on the board: tail, then head.",
};

function choices(practice: Practice, attempt: Attempt): TemplateResult {
  const { form, skill } = attempt.question;
  const [choices, remark] = listed(attempt.question.choices, attempt.picks);
  const { selection, puzzle, method } = practice.player;
  const noun = puzzle?.info.noun;
  // The buttons follow the board: those of the selected variable, and those picked.
  const follows = choices.length > MOST_SHOWN && (form === "variable" || skill === "forward-check");
  const picked = (choice: PracticeChoice): boolean => attempt.picks.includes(choice);
  const inView = (choice: PracticeChoice): boolean =>
    form === "variable" ? picked(choice) : !choice.row || choice.pick[0] === selection.focus;
  const chip = (choice: PracticeChoice, index: number): TemplateResult => {
    const { pick, label, waiting } = choice;
    return html`<button type="button" class=${waiting ? "waiting" : ""} data-variable=${pick[0]} tabindex=${index ? -1 : 0}
      aria-label=${waiting ? `${label}, waiting` : label} aria-pressed=${picked(choice)}
      @click=${() => practice.toggle(choice)}>${label}</button>`;
  };
  const row = ([heading, choices]: [string, PracticeChoice[]]): TemplateResult =>
    html`<div class="row" role="group" aria-label=${heading || "Choices"} @keydown=${rove}>${heading && html`<span>${heading}</span>`}${choices.map(chip)}</div>`;
  const struck = rowsOf(attempt.picks.filter(({ row }) => row)).map(
    ([name, values]) => `${name} loses ${values.map(({ label }) => label).join(", ")}`,
  );
  const how = follows
    ? form === "variable"
      ? `Pick a ${noun} on the board. Any that ties is right.`
      : struck.join("; ") || `Select a ${noun} on the board, then pick what it loses.`
    : skill === "backtrack" || (skill === "value" && method?.steerable && !method.scoresValues)
      ? "Pick one, on the board or below."
      : HOW[form];
  return html`<p class="small">${how} ${remark}</p>
    <div class="choices" data-skill=${skill}>${rowsOf(follows ? choices.filter(inView) : choices).map(row)}</div>`;
}

export function questionPanel(practice: Practice, attempt: Attempt): TemplateResult {
  const title = SKILL_TITLES[attempt.question.skill];
  return questionView(practice, attempt, {
    title,
    choices: choices(practice, attempt),
    aside: worksheetLink(practice.player),
  });
}
