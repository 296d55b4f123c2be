// The box with the one sentence about a moment.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, type Icon, icon } from "./parts.js";
import type { State } from "./state.js";

export interface Told {
  text: string;
  detail: string;
  /** The answer to a command, in place of the detail. */
  notice?: string;
  status: string;
  sign?: Icon | undefined;
  offers: Content[];
}

export function narrationBox({ text, detail, notice, status, sign, offers }: Told): TemplateResult {
  return html`<div class="narration" data-status=${status}>
    <div class="words" tabindex="0" role="group" aria-label="This step">
      <p class="text">${sign ? icon(sign) : nothing}${text}</p>
      <p class=${notice ? "detail notice" : "detail"}>${notice || detail}</p>
      <div class="offers">${offers}</div>
    </div>
  </div>`;
}

/** A button that goes away once it is pressed, and leaves the keyboard in the element. */
export function offer({ host }: State, label: string, act: () => unknown): TemplateResult {
  const press = (): void => {
    act();
    host.focus({ preventScroll: true });
  };
  return html`<button type="button" class="link" @click=${press}>${label}</button>`;
}

/** The smallest type for long words, in percent. */
const SMALLEST = 76;

/** The box keeps its height, so that the buttons stay under the pointer. Long words get smaller type instead. */
export function fitNarration(root: ParentNode): void {
  const words = root.querySelector<HTMLElement>(".words");
  for (let size = 100; words && size >= SMALLEST; size -= 6) {
    words.style.fontSize = `${size}%`;
    if (words.scrollHeight <= words.clientHeight) return;
  }
}
