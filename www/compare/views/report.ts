// What an experiment has found: the plot, the table of one measure, and the table of all.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { saveFile, TABLE_FILES } from "../../shell/files.js";
import { drawChart } from "../plot.js";
import type { Results } from "../results.js";
import { headingOf, metricNamed } from "../words.js";
import { picker } from "./picker.js";
import { tableView } from "./table.js";

/** How the user is looking at the results. */
export interface Look {
  measure: string;
  /** The measures that a lesson sets side by side, in a table before all else. */
  figures: string[];
  pooled: boolean;
  /** The trial in the picker. */
  chosen: number;
  width: number;
}

/** The most puzzles on the page at once. Exported tables have all. */
export const MOST_LISTED = 20;

const INKS = {
  paper: "var(--paper)",
  text: "var(--text)",
  muted: "var(--muted)",
  rule: "var(--rule)",
  over: "var(--prune)",
};
const PRINT = { paper: "#ffffff", text: "#1a1d21", muted: "#5b6470", rule: "#c5cad1", over: "#c23f00" };

export function report(results: Results, look: Look, change: (look: Partial<Look>) => void): TemplateResult {
  const { experiment, setup } = results;
  const { measure, figures, pooled } = look;
  const { title, meaning } = metricNamed(measure);
  const chart = drawChart(results, { ...look, most: MOST_LISTED, inks: INKS });
  // The picture is one image to a screen reader; the tables and the picker hold what it shows.
  chart.svg.setAttribute("aria-hidden", "true");
  const pick = ({ clientX, clientY }: MouseEvent): void => {
    const { left, top } = chart.svg.getBoundingClientRect();
    change({ chosen: chart.nearest(clientX - left, clientY - top) ?? look.chosen });
  };
  const saveChart = (): void => {
    const { svg } = drawChart(results, { measure, pooled, most: MOST_LISTED, width: 860, inks: PRINT });
    saveFile(`${measure}.svg`, new XMLSerializer().serializeToString(svg), "image/svg+xml");
  };
  const saveRuns = (): void => saveFile("runs.csv", experiment.write("runs", [], false), "text/csv");
  const table = (heading: string, shown: string[]): TemplateResult => html`
    <div class="bar">
      <h2>${heading}</h2>
      <div class="saves" role="group" aria-label="Save ${heading}">
        <span class="small">Save as</span>
        ${TABLE_FILES.map(({ format, title, ending, type }) => {
          const write = (): void =>
            saveFile((shown.join("-") || "counters") + ending, experiment.write(format, shown, pooled), type);
          return html`<button @click=${write}>${title}</button>`;
        })}
      </div>
    </div>
    ${tableView(heading, experiment.table(shown, pooled, MOST_LISTED), `${results.serial} ${pooled} ${look.width}`)}`;
  const trial = results.trials[look.chosen];
  const summary = table(headingOf([measure]), [measure]);
  const everyRun = html`
    <div class="bar">
      <h2>Every run</h2>
      <span class="small meaning">Choose a dot to watch that run.</span>
      <div class="saves" role="group" aria-label="Save every run">
        <span class="small">Save as</span>
        <button @click=${saveRuns}>CSV</button><button @click=${saveChart}>SVG</button>
      </div>
    </div>
    <div class="chart" role="img" aria-label="The ${title} of every run, on a log scale" @click=${pick}>${chart.svg}</div>
    ${trial ? picker(results, trial, measure, (chosen) => change({ chosen })) : nothing}`;
  // Over several runs their spread is the lesson; of single runs, the table is.
  const several = results.repeats;
  return html`
    ${figures.length > 0 ? table(headingOf(figures), figures) : nothing}
    <div class="bar">
      <label>Measure
        <select @change=${({ target }: Event) => change({ measure: (target as HTMLSelectElement).value })}>
          ${experiment.measures().map(({ name, title }) => html`<option value=${name} .selected=${live(name === measure)}>${title}</option>`)}
        </select></label>
      <span class="small meaning">${meaning}</span>
      ${
        setup.puzzles.length > 1
          ? html`<label><input type="checkbox" .checked=${live(pooled)} @change=${() => change({ pooled: !pooled })}> Pool the puzzles</label>`
          : nothing
      }
    </div>
    ${several ? html`${everyRun}${summary}` : html`${summary}${everyRun}`}
    ${table("Every counter", [])}`;
}
