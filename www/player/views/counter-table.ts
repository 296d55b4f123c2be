// The counters as a panel, each beside its meaning.

import { html, type TemplateResult } from "lit";
import { methodOf } from "../../engine/method.js";
import { number } from "../../shell/parts.js";
import type { Options, Stats } from "../../wasm/arcstep.js";
import { COUNTER_MEANINGS } from "./counters.js";

export function counterTable(stats: Stats, options: Options): TemplateResult {
  const row = (name: keyof Stats): TemplateResult =>
    html`<dt>${name}</dt><dd data-counter=${name}>${number(stats[name])}</dd><dd class="small">${COUNTER_MEANINGS[name]}</dd>`;
  return html`<dl class="counter-table">${methodOf(options).counters.map(row)}</dl>`;
}
