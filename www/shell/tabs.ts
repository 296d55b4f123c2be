// The panels that take turns beside the board.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, rove } from "./parts.js";

export interface Tab {
  name: string;
  title: string;
  content(): Content;
}

export class Tabs {
  /** The name of the one that was rendered last. */
  shown: string | undefined;
  #chosen: string | undefined;
  #borrowed: string | undefined;

  constructor(private readonly changed: () => void) {}

  /** Shows a tab in answer to a question. With none, the panel goes back to what it showed. */
  borrow(name: string | undefined): void {
    this.#borrowed = name;
  }

  /** Until the user chooses, it shows the first of `lively` that there is. */
  render(tabs: Tab[], lively: string[]): Content {
    const wanted = [this.#borrowed, this.#chosen, ...lively];
    const current = wanted.flatMap((name) => tabs.filter((tab) => tab.name === name))[0] ?? tabs[0];
    this.shown = current?.name;
    if (!current) return nothing;
    const button = ({ name, title }: Tab): TemplateResult => {
      const choose = (): void => {
        [this.#chosen, this.#borrowed] = [name, undefined];
        this.changed();
      };
      return html`<button type="button" role="tab" id="tab-${name}" aria-selected=${name === current.name} aria-controls="panel"
        tabindex=${name === current.name ? 0 : -1} @click=${choose} @focus=${choose}>${title}</button>`;
    };
    return html`<div class="tabs">
      <div role="tablist" aria-label="Panels" @keydown=${rove}>${tabs.map(button)}</div>
      <div role="tabpanel" id="panel" data-tab=${current.name} aria-labelledby="tab-${current.name}" tabindex="0">${current.content()}</div>
    </div>`;
  }
}
