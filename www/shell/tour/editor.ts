// The dialog in which pins get their captions and their order.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { type Icon, icon, inputValue } from "../parts.js";
import type { State } from "../state.js";
import { type Pin, puzzleName } from "./pins.js";

export function pinThisMoment(state: State): void {
  if (!state.puzzle || state.error !== undefined) return;
  state.transport.pause();
  editTour(state, state.tour.add());
}

/** Opens with the keyboard in the caption of one pin. */
export function editTour(state: State, index = state.tour.current ?? 0): void {
  const editor = new Editor(state);
  state.tour.dialogs.open("Tour", () => editor.render());
  editor.focus(index, "textarea");
}

class Editor {
  #removed: { pin: Pin; index: number } | undefined;

  constructor(private readonly state: State) {}

  render(): TemplateResult {
    const { tour } = this.state;
    return html`<ol class="pins">${repeat(tour.pins, ({ moment }) => moment, this.#row)}</ol>
      <footer>
        <p class="small" role="status">${
          this.#removed
            ? html`Pin ${this.#removed.index + 1} is removed. <button type="button" class="link" @click=${this.#undo}>Undo</button>`
            : "Go to the next moment, and press M to pin it. Share gives the whole tour as one link or file."
        }</p>
        <button type="button" class="primary" @click=${() => tour.dialogs.close()}>Done</button>
      </footer>`;
  }

  async focus(index: number, part: string): Promise<void> {
    const { host } = this.state;
    await host.updateComplete;
    const list = host.shadowRoot?.querySelector(".pins");
    const wanted = list?.children[index]?.querySelector(part) ?? list?.nextElementSibling?.querySelector("button");
    (wanted as HTMLElement | null | undefined)?.focus();
  }

  readonly #row = (pin: Pin, index: number): TemplateResult => {
    const { tour, progress } = this.state;
    const name = `pin ${index + 1}`;
    const others = tour.pins.filter((other) => other !== pin);
    const type = (event: Event): void => this.#insert({ ...pin, caption: inputValue(event) }, index, others);
    const keydown = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      tour.dialogs.close();
    };
    const show = (): void => {
      tour.dialogs.close();
      tour.go(index);
    };
    const move = (by: number, kind: Icon): void => {
      this.#insert(pin, index + by, others);
      this.focus(index + by, `.${kind}`);
    };
    const remove = (): void => {
      this.#removed = { pin, index };
      tour.replace(others);
      this.focus(-1, "");
    };
    const tool = (kind: Icon, label: string, usable: boolean, act: () => void): TemplateResult =>
      html`<button type="button" class="square ${kind}" aria-label=${label} title=${label} aria-disabled=${!usable}
        @click=${() => usable && act()}>${icon(kind)}</button>`;
    const title = puzzleName(pin.moment);
    return html`<li aria-current=${index === tour.current ? "step" : nothing}>
      <b>${index + 1}</b>
      <textarea rows="3" aria-label="Caption of ${name}" placeholder="What should they see here?" .value=${live(pin.caption)}
        @input=${type} @keydown=${keydown}></textarea>
      <div>
        <button type="button" class="link small" title="Go to ${name}" @click=${show}>${progress === "position" ? "event" : progress} ${pin.moment[progress] ?? 0}${title && `, ${title}`}</button>
        ${tool("back", `Move ${name} up`, index > 0, () => move(-1, "back"))}
        ${tool("step", `Move ${name} down`, index < others.length, () => move(1, "step"))}
        ${tool("close", `Remove ${name}`, true, remove)}
      </div>
    </li>`;
  };

  readonly #undo = (): void => {
    if (!this.#removed) return;
    const { pin, index } = this.#removed;
    this.#removed = undefined;
    this.#insert(pin, index, this.state.tour.pins);
    this.focus(index, "textarea");
  };

  #insert(pin: Pin, index: number, others: readonly Pin[]): void {
    this.state.tour.replace([...others.slice(0, index), pin, ...others.slice(index)]);
  }
}
