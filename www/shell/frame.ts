// What holds all of an element.
import { html, nothing, type TemplateResult } from "lit";
import type { State } from "./state.js";

export interface Input {
  keydown(event: KeyboardEvent): void;
  /** Takes a puzzle that is pasted or dropped. */
  opener: { paste(event: ClipboardEvent): void; dragover(event: DragEvent): void; drop(event: DragEvent): void };
}

export function frame(state: State, kind: string, { keydown, opener }: Input, content: TemplateResult): TemplateResult {
  return html`<div class="frame ${kind}" data-theme=${state.settings.theme ?? nothing} tabindex="-1" @keydown=${keydown}
    @paste=${opener.paste} @dragover=${opener.dragover} @drop=${opener.drop}>${content}</div>`;
}

/** In place of a run that is not there. */
export function waiting({ error }: State): TemplateResult {
  return html`<div class="stage empty">${error === undefined ? html`<p class="small">Loading…</p>` : html`<p class="problem" role="alert">${error}</p>`}</div>`;
}
