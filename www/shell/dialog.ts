import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { type Content, iconButton } from "./parts.js";

/** Shows one modal dialog at a time. Its content is rendered only while it is open. */
export class Dialogs {
  #open: { title: string; content: () => Content; closed: (() => void) | undefined } | undefined;
  #element: HTMLDialogElement | undefined;

  constructor(private readonly changed: () => void) {}

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  open(title: string, content: () => Content, closed?: () => void): void {
    this.#open = { title, content, closed };
    this.changed();
  }

  close(): void {
    this.#element?.close();
    this.#closed();
  }

  render(): TemplateResult {
    const open = this.#open;
    const heading =
      open &&
      html`<header><h2 id="dialog-title">${open.title}</h2>${iconButton("close", "Close", () => this.close())}</header>`;
    return html`<dialog aria-labelledby=${open ? "dialog-title" : nothing} ${ref(this.#attach)} @close=${this.#closed}>${heading}${open?.content()}</dialog>`;
  }

  rendered(): void {
    if (this.#open && this.#element?.isConnected && !this.#element.open) this.#element.showModal();
  }

  readonly #attach = (element?: Element): void => {
    this.#element = element as HTMLDialogElement | undefined;
  };

  readonly #closed = (): void => {
    // The event comes late, when another dialog may have opened.
    if (this.#element?.open) return;
    this.#open?.closed?.();
    this.#open = undefined;
    this.changed();
  };
}
