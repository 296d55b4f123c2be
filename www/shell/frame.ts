// What holds all of an element.
import { html, nothing, type TemplateResult } from "lit";
import { clickerKey, lectureKey, presenterBar, wake } from "./present.js";
import type { State } from "./state.js";
import { tourStrip } from "./tour/strip.js";

export interface Input {
  keydown(event: KeyboardEvent): void;
  /** Takes a puzzle that is pasted or dropped. */
  opener: { paste(event: ClipboardEvent): void; dragover(event: DragEvent): void; drop(event: DragEvent): void };
}

export function frame(state: State, kind: string, { keydown, opener }: Input, content: TemplateResult): TemplateResult {
  const { settings, tour } = state;
  const pressed = (event: KeyboardEvent): void => {
    if (clickerKey(state, event)) return;
    keydown(event);
    lectureKey(state, event);
  };
  return html`<div class="frame ${kind}" data-theme=${settings.theme ?? nothing} data-present=${settings.present ?? nothing}
    tabindex="-1" @keydown=${pressed} @pointermove=${wake} @pointerdown=${wake}
    @paste=${opener.paste} @paste-beside=${({ detail }: CustomEvent<ClipboardEvent>) => opener.paste(detail)}
    @dragover=${opener.dragover} @drop=${opener.drop}>${tourStrip(state)}${content}${presenterBar(state)}
    ${tour.dialogs.isOpen ? tour.dialogs.render() : nothing}</div>`;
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
