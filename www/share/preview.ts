// What a snippet will show: an element of its own, which keeps to itself.
import type { Moment } from "../shell/link.js";
import { PREVIEW } from "../shell/session.js";

export class Preview {
  readonly #holder = Object.assign(document.createElement("div"), { className: "preview" });
  /** Closed, so that whatever looks for an element in the page finds only the real one. */
  readonly #root = this.#holder.attachShadow({ mode: "closed" });
  #shown = "";

  constructor(private readonly tag: string) {
    Object.assign(this.#holder, { role: "group", ariaLabel: "Preview" });
    for (const type of ["paste", "dragover", "drop"])
      this.#holder.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Other attributes get a new element, so that nothing tried in the old one lingers. */
  render(moment: Moment): HTMLElement {
    const wanted = JSON.stringify(moment);
    if (wanted !== this.#shown) {
      const element = document.createElement(this.tag);
      for (const [name, value] of Object.entries({ ...moment, [PREVIEW]: "" })) element.setAttribute(name, value);
      element.style.height = "100%";
      this.#root.replaceChildren(element);
    }
    this.#shown = wanted;
    return this.#holder;
  }
}
