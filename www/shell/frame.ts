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
    @paste=${opener.paste} @paste-beside=${({ detail }: CustomEvent<ClipboardEvent>) => opener.paste(detail)}
    @dragover=${opener.dragover} @drop=${opener.drop}>${content}</div>`;
}

/** In place of a run that is not there. */
export function waiting({ error }: State): TemplateResult {
  return html`<div class="stage empty">${error === undefined ? html`<p class="small">Loading…</p>` : html`<p class="problem" role="alert">${error}</p>`}</div>`;
}

/** The board first, and all else beside it. A narrow element stacks them. */
export function stage(board: TemplateResult, side: unknown, beside: boolean): TemplateResult {
  return html`<div class="stage ${beside ? "" : "alone"}">${board}<div class="side">${side}</div></div>`;
}

/** In lines of text. */
const ROOM_FOR_TWO = 54;

/** Whether the side is tall enough for two panels. */
export function hasRoomForTwo(root: ParentNode): boolean {
  const side = root.querySelector(".side");
  if (!side || side.parentElement?.clientHeight === 0) return false;
  return side.clientHeight >= ROOM_FOR_TWO * Number.parseFloat(getComputedStyle(side).fontSize);
}

/** A frame that need not scroll leaves scrolling to the page, which a sticky board can then follow. */
export function markScrolling(root: ParentNode): void {
  const frame = root.querySelector(".frame");
  frame?.toggleAttribute("data-whole", frame.scrollHeight <= frame.clientHeight + 1);
}
