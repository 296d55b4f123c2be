// One run, chosen by menu or by its dot, with the link that opens it in the player.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { linkTo } from "../link.js";
import type { Results, Trial } from "../results.js";
import { figure, metricNamed } from "../words.js";

/** Past this many choices, a number is typed. */
const LONGEST_MENU = 200;

function menu(title: string, choices: string[], chosen: number, choose: (place: number) => void): TemplateResult {
  const changed = ({ target }: Event): void => {
    const place = Math.round(Number((target as HTMLInputElement).value)) - 1;
    choose(Math.max(0, Math.min(place, choices.length - 1)));
  };
  if (choices.length > LONGEST_MENU) {
    return html`<label>${title}
      <input type="number" min="1" max=${choices.length} .value=${String(chosen + 1)} @change=${changed}></label>`;
  }
  return html`<select aria-label=${title} @change=${changed}>
    ${choices.map((words, place) => html`<option value=${place + 1} .selected=${live(place === chosen)}>${words}</option>`)}
  </select>`;
}

export function picker(
  results: Results,
  trial: Trial,
  measure: string,
  choose: (index: number) => void,
): TemplateResult {
  const { setup, trials, experiment } = results;
  const runsOf = (puzzle: number, algorithm: number): Trial[] =>
    trials.filter((other) => other.puzzle === puzzle && other.algorithm === algorithm);
  const go = (change: Partial<Trial>): void => {
    const { puzzle, algorithm, run } = { ...trial, ...change };
    const runs = runsOf(puzzle, algorithm);
    choose((runs[run] ?? runs[0] ?? trial).index);
  };
  const runs = runsOf(trial.puzzle, trial.algorithm).map(({ run }) => `Run ${run + 1}`);
  const value = experiment.values(measure)[trial.index] ?? Number.NaN;
  const ending = trial.status === "gave-up" ? "over budget" : (trial.status ?? "not run yet");
  return html`<div class="picker" role="group" aria-label="One run">
    ${menu("Puzzle", setup.puzzles, trial.puzzle, (puzzle) => go({ puzzle }))}
    ${menu("Algorithm", setup.algorithms, trial.algorithm, (algorithm) => go({ algorithm }))}
    ${runs.length > 1 ? menu("Run", runs, trial.run, (run) => go({ run })) : nothing}
    <a href=${results.describe(trial.index, linkTo)} target="_blank" rel="noopener">Open in the player</a>
    <span class="small">${ending}${Number.isNaN(value) ? "" : ` · ${metricNamed(measure).title} ${figure(value)}`}</span>
  </div>`;
}
