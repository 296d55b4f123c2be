// The form keeps its own values: it is filled from a ready-made experiment or a link, and read when it is needed.
import { html, type TemplateResult } from "lit";
import { ProblemHandle } from "../../wasm/arcstep.js";
import type { Algorithm } from "../catalog.js";
import { type Choices, RANGES } from "../choices.js";

const check = (name: string, value: string, title: string): TemplateResult =>
  html`<label><input type="checkbox" name=${name} value=${value}> ${title}</label>`;

const whole = (title: string, name: keyof typeof RANGES, otherwise = ""): TemplateResult =>
  html`<label class="field">${title}
    <input type="number" name=${name} min=${RANGES[name][0]} max=${RANGES[name][1]} inputmode="numeric"
      placeholder=${otherwise} ?required=${!otherwise}></label>`;

export function fields(
  algorithms: readonly Algorithm[],
  combination: TemplateResult,
  files: TemplateResult,
): TemplateResult {
  return html`
    <fieldset>
      <legend>Puzzles</legend>
      <div class="many">${ProblemHandle.examples().map(({ name, title }) => check("puzzle", name, title))}</div>
      <details>
        <summary>Paste puzzles, or open files</summary>
        <label class="wide">Puzzles in any layout
          <textarea name="text" rows="4" spellcheck="false" autocapitalize="off" wrap="off"></textarea></label>
        ${files}
        <label class="field">Box shape <input name="box" placeholder="automatic"></label>
        ${whole("Colors of a graph", "colors", "3")}
      </details>
    </fieldset>
    <fieldset>
      <legend>Algorithms</legend>
      <div class="many">${algorithms.map(({ name, title }) => check("algorithm", name, title))}</div>
      ${combination}
    </fieldset>
    <fieldset>
      <legend>Runs</legend>
      ${whole("Runs of each", "runs")}
      ${check("shuffle", "on", "Shuffle the variables, if there are several runs")}
      ${whole("First seed", "seed")}
      ${whole("Budget of assignments", "assignments")}
      ${whole("Budget of repairs", "repairs")}
    </fieldset>`;
}

export function readForm(form: HTMLFormElement, offered: readonly Algorithm[]): Choices {
  const data = new FormData(form);
  const number = (name: keyof typeof RANGES): number => Number(data.get(name));
  return {
    puzzles: data.getAll("puzzle").map(String),
    algorithms: offered.filter(({ name }) => data.getAll("algorithm").includes(name)),
    runs: number("runs"),
    shuffle: data.has("shuffle"),
    seed: number("seed"),
    assignments: number("assignments"),
    repairs: number("repairs"),
    own: { text: String(data.get("text")), box: String(data.get("box")).trim(), colors: number("colors") || undefined },
  };
}

/** Under a ready-made experiment, pasted text and files stay where they are; it just does not read them. */
export function fill(form: HTMLFormElement, { puzzles, algorithms, shuffle, own, ...numbers }: Choices): void {
  const ticked: Record<string, string[]> = {
    puzzle: puzzles,
    algorithm: algorithms.map(({ name }) => name),
    shuffle: shuffle ? ["on"] : [],
  };
  const typed: Record<string, string | number | undefined> = { ...numbers, ...own };
  for (const field of form.querySelectorAll<HTMLInputElement>("input, textarea")) {
    if (field.name in ticked) field.checked = ticked[field.name]?.includes(field.value) ?? false;
    if (field.name in typed) field.value = String(typed[field.name] ?? "");
  }
}

/** Opens every fold around an element. */
export function reveal(element: Element | null): void {
  for (let outer = element?.closest("details"); outer; outer = outer.parentElement?.closest("details"))
    outer.open = true;
}
