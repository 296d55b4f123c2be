// The panels that take turns beside the board.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, rove } from "./parts.js";
import type { Attributes, Display } from "./settings.js";

export interface Tab {
  name: string;
  title: string;
  content(): Content;
}

/** The name and title of each tab that an element shows, and that a reader could follow without picking anything. */
export function tabsIn(host: Element): [name: string, title: string][] {
  const tabs = [...(host.shadowRoot?.querySelectorAll("[role=tab]:not(#tab-why)") ?? [])];
  return tabs.map(({ id, textContent }) => [id.replace("tab-", ""), textContent ?? ""]);
}

export class Tabs {
  /** The name of the one that was rendered last. */
  shown: string | undefined;
  #borrowed: string | undefined;

  constructor(private readonly state: { settings: Display; set(attributes: Attributes): void; revise(): void }) {}

  /** Shows a tab in answer to a question. With none, the panel goes back to what it showed. */
  borrow(name: string | undefined): void {
    this.#borrowed = name;
  }

  /** Until the user chooses, it shows the first of `lively` that there is. */
  render(tabs: Tab[], lively: string[]): Content {
    const wanted = [this.#borrowed, this.state.settings.panel, ...lively];
    const current = wanted.flatMap((name) => tabs.filter((tab) => tab.name === name))[0] ?? tabs[0];
    this.shown = current?.name;
    if (!current) return nothing;
    const button = ({ name, title }: Tab): TemplateResult => {
      const choose = (): void => {
        this.#borrowed = undefined;
        this.state.set({ panel: name });
        this.state.revise();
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
