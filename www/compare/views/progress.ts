import { html, nothing, type TemplateResult } from "lit";
import type { Results } from "../results.js";
import { counted, figure } from "../words.js";

const ROUNDS =
  "Each round gives the stopped runs ten times the budget, so the last few can take hours. Cancel keeps the bounds so far. Save the table before you leave: a link starts at the first budget.";

export function progress(results: Results, lesson: string, goOn: () => void): TemplateResult {
  const { state, pass, trials, unfinished, workers, setup } = results;
  const part = `${figure(pass.done)} of ${counted(pass.all, pass.budget ? "stopped run" : "run")}`;
  const raised = pass.budget ? `, with a budget of ${pass.budget}` : "";
  const where = workers === 0 ? ", without workers, which are blocked here" : "";
  // Only the change of state is announced, not every run.
  const [news, detail] = {
    running: [pass.budget ? "Going on" : "Running", `${part}${raised}${where}`],
    finished: [
      "Finished",
      `${counted(trials.length, "run")}${unfinished ? `, ${figure(unfinished)} over budget` : ""}${where}`,
    ],
    cancelled: ["Cancelled", `${part} done${raised}`],
  }[state];
  return html`
    ${lesson ? html`<p class="lesson">${lesson}</p>` : nothing}
    <div class="progress">
      <progress aria-label="Runs done" max=${pass.all} value=${pass.done}></progress>
      <span class="small"><span role="status">${news}</span>: ${detail}</span>
      ${state !== "running" && unfinished > 0 ? html`<button type="button" @click=${goOn}>Go on until every run finishes</button>` : nothing}
    </div>
    ${pass.budget && state === "running" ? html`<p class="small">${ROUNDS}</p>` : nothing}
    ${setup.faults.map((fault) => html`<p class="problem">${fault}</p>`)}
    ${setup.notes.map((note) => html`<p class="small">${note}</p>`)}`;
}
