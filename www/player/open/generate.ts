// Making a new puzzle with one solution.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { workInSlices } from "../../engine/budget.js";
import { messageOf } from "../../shell/errors.js";
import { inputValue, options } from "../../shell/parts.js";
import { GeneratorHandle, type Grade, type ProblemHandle } from "../../wasm/arcstep.js";
import { SHAPES, shapeEntry } from "../shapes.js";

const GRADES: Record<Grade, string> = { easy: "never guesses", medium: "needs a guess", hard: "backtracks deeply" };

export class GeneratorForm {
  readonly #fields = { shape: "3x3", grade: "medium", seed: "" };
  #working: AbortController | undefined;
  #error = "";

  constructor(
    private readonly changed: () => void,
    private readonly load: (problem: ProblemHandle, label: string) => void,
  ) {}

  stop(): void {
    this.#working?.abort();
  }

  render(): TemplateResult {
    const fields = this.#fields;
    const set = (name: keyof typeof fields) => (event: Event) => {
      fields[name] = inputValue(event);
    };
    const grades = Object.entries(GRADES).map(([grade, meaning]): [string, string] => [grade, `${grade}: ${meaning}`]);
    return html`<div class="row">
        <select aria-label="Board" @change=${set("shape")}>${options(SHAPES.filter(({ size }) => size <= 16).map(shapeEntry), fields.shape)}</select>
        <select aria-label="Grade" @change=${set("grade")}>${options(grades, fields.grade)}</select>
        <label class="row">Seed <input class="short" inputmode="numeric" placeholder="any" .value=${live(fields.seed)} @input=${set("seed")}></label>
        <button type="button" @click=${() => (this.#working ? this.stop() : this.#generate())}>${this.#working ? "Stop" : "Generate"}</button>
      </div>
      <p class=${this.#error ? "problem" : "small"} role="status">${
        this.#error ||
        (this.#working ? "Generating…" : "It has one solution. The grade is what forward checking with MRV does on it.")
      }</p>`;
  }

  async #generate(): Promise<void> {
    const { shape, grade } = this.#fields;
    const seed = this.#fields.seed.trim() || String(Math.floor(Math.random() * 100_000));
    [this.#working, this.#error] = [new AbortController(), ""];
    this.changed();
    try {
      if (!/^\d{1,15}$/.test(seed)) throw new Error(`the seed must be a whole number, not "${seed}"`);
      const generator = new GeneratorHandle(shape, grade, Number(seed));
      const problem = await workInSlices((budget) => generator.work(budget), this.#working.signal);
      generator.free();
      const size = problem?.info().board?.symbols.length;
      if (problem) this.load(problem, `${size}×${size} ${grade}, seed ${seed}`);
    } catch (error) {
      this.#error = messageOf(error);
    }
    this.#working = undefined;
    this.changed();
  }
}
