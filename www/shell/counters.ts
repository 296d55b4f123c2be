// A run's counters, each with its meaning.
import { html, type TemplateResult } from "lit";
import { number } from "./parts.js";

export interface Counted {
  name: string;
  meaning: string;
  value: number;
}

/** In a row, with the meanings one hover away. */
export function counters(all: Counted[]): TemplateResult {
  const counter = ({ name, meaning, value }: Counted): TemplateResult => html`<li class="explained">
    <span tabindex="0" aria-describedby="about-${name}"><span>${name}</span> <b data-counter=${name}>${number(value)}</b></span>
    <span class="tip" id="about-${name}" role="tooltip">${meaning}</span>
  </li>`;
  return html`<ul class="counters" aria-label="Counters">${all.map(counter)}</ul>`;
}

/** As a panel. */
export function counterTable(all: Counted[]): TemplateResult {
  const row = ({ name, meaning, value }: Counted): TemplateResult =>
    html`<dt>${name}</dt><dd data-counter=${name}>${number(value)}</dd><dd class="small">${meaning}</dd>`;
  return html`<dl class="counter-table">${all.map(row)}</dl>`;
}
