// A button that unfolds what is not needed all the time. Whether it is open is kept in the DOM alone.
import { html, type TemplateResult } from "lit";
import { type Content, type Icon, icon } from "./parts.js";

function unfold(event: Event, open: (wasOpen: boolean) => boolean): HTMLElement | null | undefined {
  const button = (event.currentTarget as Element).closest(".menu")?.querySelector("button");
  button?.setAttribute("aria-expanded", String(open(button.getAttribute("aria-expanded") === "true")));
  return button;
}

/** Safari gives a clicked button no focus, and it is the loss of focus that closes the menu. */
function toggle(event: Event): void {
  unfold(event, (wasOpen) => !wasOpen)?.focus({ preventScroll: true });
}

function close(event: Event): void {
  unfold(event, () => false)?.focus({ preventScroll: true });
}

function leave(event: FocusEvent): void {
  if (!(event.currentTarget as Element).contains(event.relatedTarget as Node | null)) unfold(event, () => false);
}

function dismiss(event: KeyboardEvent): void {
  if (event.key !== "Escape" || !(event.currentTarget as Element).querySelector("[aria-expanded=true]")) return;
  event.stopPropagation();
  close(event);
}

export function menu(name: Icon, label: string, content: Content | Content[]): TemplateResult {
  return html`<div class="menu" @focusout=${leave} @keydown=${dismiss}>
    <button type="button" class="square" aria-label=${label} title=${label} aria-expanded="false" @click=${toggle}>${icon(name)}</button>
    <div class="sheet" role="group" aria-label=${label} tabindex="-1">${content}</div>
  </div>`;
}

/** It closes the menu first, so that a dialog gives the focus back to the menu's button. */
export function menuItem(label: string, act: (event: Event) => unknown, kind = ""): TemplateResult {
  const choose = (event: Event): void => {
    close(event);
    act(event);
  };
  return html`<button type="button" class="item ${kind}" @click=${choose}>${label}</button>`;
}
