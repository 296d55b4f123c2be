// An algorithm put together from the options that Rust declares.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { optionPairs } from "../../engine/input.js";
import { messageOf } from "../../shell/errors.js";
import { ExperimentHandle, type Field, methodOf } from "../../wasm/arcstep.js";
import type { Algorithm } from "../catalog.js";

/** The experiment sets these for all its algorithms. */
const OF_THE_RUNS = ["shuffle", "seed", "limit"];

export class Combination {
  #values: Record<string, string> = {};
  /** Those of the last values that could go together. */
  #fields = methodOf([]).fields;
  #error = "";

  constructor(
    private readonly add: (algorithm: Algorithm) => void,
    private readonly changed: () => void,
  ) {}

  render(): TemplateResult {
    const shown = this.#fields.filter(({ name, applies }) => applies && !OF_THE_RUNS.includes(name));
    const add = (): void => {
      if (!this.#error) this.add(ExperimentHandle.algorithmOf(optionPairs(this.#values)));
    };
    return html`<details>
      <summary>Another combination</summary>
      ${shown.map((field) => this.#field(field))}
      <p class="problem" aria-live="polite">${this.#error}</p>
      <button type="button" aria-disabled=${this.#error !== ""} @click=${add}>Add</button>
    </details>`;
  }

  #field({ name, title, meaning, choices, value }: Field): TemplateResult {
    const chosen = this.#values[name] ?? value;
    // A menu is read on `input`, before the page redraws the form for that event.
    const change = (event: Event): void => this.#set(name, (event.target as HTMLInputElement).value.trim());
    const option = (choice: Field["choices"][number]): TemplateResult =>
      html`<option value=${choice.name} .selected=${live(choice.name === chosen)}>${choice.title}</option>`;
    return html`<label class="field" title=${meaning}>${title}
      ${choices.length > 0 ? html`<select @input=${change}>${choices.map(option)}</select>` : html`<input inputmode="decimal" .value=${chosen} @change=${change}>`}
    </label>`;
  }

  #set(name: string, value: string): void {
    // A phone's decimal key may be a comma.
    this.#values = { ...this.#values, [name]: value.replace(",", ".") };
    try {
      [this.#fields, this.#error] = [methodOf(optionPairs(this.#values)).fields, ""];
    } catch (error) {
      this.#error = messageOf(error);
    }
    this.changed();
  }
}
