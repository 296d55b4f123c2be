// The steps before this one, each with a way back to it.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, number } from "./parts.js";
import type { State } from "./state.js";

const LENGTH = 12;

export function momentLink(state: State, position: number): Content {
  if (position === 0 || !state.allows("seek")) return nothing;
  const go = (): void => {
    state.transport.seek(position);
    state.host.focus({ preventScroll: true });
  };
  return html`<button type="button" class="link" @click=${go}>event ${number(position)}</button>`;
}

export function history(state: State, latest: (count: number) => { position: number; text: string }[]): TemplateResult {
  if (state.racing) return html`<p class="small">Pause, or slow down, to see the latest steps.</p>`;
  const steps = latest(LENGTH).reverse();
  if (steps.length === 0)
    return html`<p class="small">The steps before this one will be listed here, the latest first.</p>`;
  return html`<ol class="history">${steps.map(({ position, text }) => html`<li><span>${momentLink(state, position)}</span><span>${text}</span></li>`)}</ol>`;
}
