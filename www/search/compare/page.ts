// The page of experiments. The address says which, as in #experiment=cities&largest=16&measure=expanded.
import { html, nothing, render, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { tableView } from "../../compare/views/table.js";
import { messageOf } from "../../shell/errors.js";
import { saveFile, TABLE_FILES } from "../../shell/files.js";
import { writeLink } from "../../shell/link.js";
import { type Metric, StudyHandle } from "../../wasm/search/arcstep.js";
import { drawChart } from "./plot.js";
import { Results } from "./results.js";

const INKS = { paper: "var(--paper)", text: "var(--text)", muted: "var(--muted)", rule: "var(--rule)" };
const PRINT = { paper: "#ffffff", text: "#1a1d21", muted: "#5b6470", rule: "#c5cad1" };

function menu(
  title: string,
  choices: [string, string][],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  return html`<label>${title}
    <select @change=${({ target }: Event) => choose((target as HTMLSelectElement).value)}>
      ${choices.some(([value]) => value === chosen) ? nothing : html`<option selected disabled></option>`}
      ${choices.map(([value, words]) => html`<option value=${value} .selected=${live(value === chosen)}>${words}</option>`)}
    </select></label>`;
}

export class Page {
  #results: Results | undefined;
  #metric = StudyHandle.metrics()[0] as Metric;
  #error = "";
  #width = 0;
  #redraw: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly holder: HTMLElement) {
    new ResizeObserver(() => holder.clientWidth !== this.#width && this.#drawSoon()).observe(holder);
  }

  /** A link that cannot be opened stays in the address, and nothing runs in its place. */
  async openAddress(): Promise<void> {
    const given = new URLSearchParams(location.hash.slice(1));
    this.#results?.dispose();
    [this.#results, this.#error] = [undefined, ""];
    try {
      const largest = given.get("largest");
      if (largest !== null && !/^\d{1,3}$/.test(largest))
        throw new Error(`largest must be a whole number, not "${largest}"`);
      const results = new Results(given.get("experiment") ?? "cities", largest === null ? undefined : Number(largest));
      this.#measure(given.get("measure") ?? results.study.measure);
      this.#results = results;
      this.#draw();
      await results.carryOut(() => this.#drawSoon());
    } catch (error) {
      this.#error = messageOf(error);
    }
    this.#draw();
  }

  #measure(name: string): void {
    const metrics = StudyHandle.metrics();
    const metric = metrics.find((metric) => metric.name === name);
    if (!metric) throw new Error(`measure must be one of ${metrics.map(({ name }) => name).join(", ")}, not "${name}"`);
    this.#metric = metric;
  }

  #drawSoon(): void {
    this.#redraw ??= setTimeout(() => this.#draw(), 200);
  }

  #draw(): void {
    clearTimeout(this.#redraw);
    [this.#redraw, this.#width] = [undefined, this.holder.clientWidth];
    const results = this.#results;
    const studies = StudyHandle.all().map(({ name, title }): [string, string] => [name, title]);
    const open = (experiment: string): void => location.assign(`#experiment=${experiment}`);
    const page = html`
      <div class="bar">
        ${menu("Experiment", studies, results?.study.name ?? "", open)}${results ? this.#settings(results) : nothing}
      </div>
      <p class="problem" role="alert">${this.#error}</p>
      ${results ? this.#report(results) : nothing}`;
    render(page, this.holder);
  }

  #settings({ study, sizes }: Results): TemplateResult {
    const address = (change: Record<string, string>): string =>
      `#${new URLSearchParams({ experiment: study.name, largest: String(sizes.at(-1)), measure: this.#metric.name, ...change })}`;
    const measure = (name: string): void => {
      this.#measure(name);
      history.replaceState(null, "", address({}));
      this.#draw();
    };
    const unit = study.axis.split(" ")[0];
    const ends = study.sizes.slice(1).map((size): [string, string] => [String(size), `${size} ${unit}`]);
    const metrics = StudyHandle.metrics().map(({ name, title }): [string, string] => [name, title]);
    return html`${menu("Up to", ends, String(sizes.at(-1)), (largest) => location.assign(address({ largest })))}
      ${menu("Measure", metrics, this.#metric.name, measure)}`;
  }

  #report(results: Results): TemplateResult {
    const { study, handle, trials, state, done } = results;
    const { name, title, meaning } = this.#metric;
    const chart = drawChart(results, this.#metric, this.#width, INKS);
    // The picture is one image to a screen reader; the table holds what it shows.
    chart.setAttribute("aria-hidden", "true");
    const file = `${study.name}-${name}`;
    const saveChart = (): void =>
      saveFile(
        `${file}.svg`,
        new XMLSerializer().serializeToString(drawChart(results, this.#metric, 760, PRINT)),
        "image/svg+xml",
      );
    const saveRuns = (): void => saveFile(`${study.name}-runs.csv`, handle.write("runs", name), "text/csv");
    const example = trials.find(({ size }) => size === results.sizes.at(-1))?.example ?? "";
    const watch = ([title, words]: [string, string]): TemplateResult => {
      const options = Object.fromEntries(words.split(" ").map((word) => word.split("=")));
      return html`<a href="search.html${writeLink({ puzzle: example, ...options })}">${title}</a>`;
    };
    return html`
      <p class="lesson">${study.lesson}</p>
      <div class="progress">
        <progress aria-label="Runs done" max=${trials.length} value=${done}></progress>
        <span class="small"><span role="status">${state}</span>: ${done} of ${trials.length} runs</span>
        ${state === "Running" ? html`<button @click=${() => results.cancel()}>Cancel</button>` : nothing}
        ${state === "Cancelled" ? html`<button @click=${() => this.openAddress()}>Run again</button>` : nothing}
        <div class="saves" role="group" aria-label="Save the plot and every run">
          <span class="small">Save as</span><button @click=${saveRuns}>CSV</button><button @click=${saveChart}>SVG</button>
        </div>
      </div>
      <div role="img" aria-label="${title} by ${study.axis}, on a log scale. The table below has the figures.">${chart}</div>
      <p class="small">A line joins the means, and each small dot is one run. <i>${title}</i>: ${meaning}</p>
      <p class="picker"><span>Watch one of the largest:</span>${study.algorithms.map(watch)}</p>
      <div class="bar">
        <h2>The figures</h2>
        <div class="saves" role="group" aria-label="Save the table">
          <span class="small">Save as</span>
          ${TABLE_FILES.map(({ format, title, ending, type }) => html`<button @click=${() => saveFile(file + ending, handle.write(format, name), type)}>${title}</button>`)}
        </div>
      </div>
      ${tableView("The figures", handle.table(name), `${study.name} ${name} ${this.#width}`)}`;
  }
}
