import { html, type TemplateResult } from "lit";
import { methodOf } from "../../engine/method.js";
import { number } from "../../shell/parts.js";
import type { Options, Stats } from "../../wasm/arcstep.js";
import { DECLARED } from "../../wasm/declared.js";

export const COUNTER_MEANINGS: Record<string, string> = Object.fromEntries(
  DECLARED.counters.map(({ name, meaning }) => [name, meaning]),
);

export function counters(stats: Stats, options: Options): TemplateResult {
  const counter = (name: keyof Stats): TemplateResult => html`<li class="explained">
    <span tabindex="0" aria-describedby="about-${name}"><span>${name}</span> <b data-counter=${name}>${number(stats[name])}</b></span>
    <span class="tip" id="about-${name}" role="tooltip">${COUNTER_MEANINGS[name]}</span>
  </li>`;
  return html`<ul class="counters" aria-label="Counters">${methodOf(options).counters.map(counter)}</ul>`;
}
