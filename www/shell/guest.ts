// What each of our elements does to live in somebody else's page.
import type { ReactiveController } from "lit";
import { keeps } from "./session.js";
import type { State } from "./state.js";

export class Guest<S extends State> implements ReactiveController {
  readonly ready: Promise<void>;
  readonly #onScreen = new IntersectionObserver((entries) => {
    this.state.clock.visible = entries.at(-1)?.isIntersecting ?? true;
  });
  #inPage: AbortController | undefined;

  constructor(readonly state: S) {
    const { host } = state;
    host.addController(this);
    new MutationObserver((records) => {
      const content = records.filter(({ type }) => type !== "attributes");
      if (!host.hasAttribute("tour") && (content.length || records.some(({ target }) => target !== host)))
        state.invalidate("tour");
      if (content.length && !host.getAttribute("puzzle") && !host.getAttribute("src")) state.invalidate("puzzle");
    }).observe(host, { attributes: true, childList: true, characterData: true, subtree: true });
    this.ready = state.family
      .load()
      .catch((error: unknown) => state.fail(error))
      .then(() => {
        host.requestUpdate();
        return this.#settled();
      });
  }

  hostConnected(): void {
    const { host, progress } = this.state;
    // A value set before the script had loaded hides the accessor.
    const early = Object.getOwnPropertyDescriptor(host, progress);
    if (early && Reflect.deleteProperty(host, progress)) Reflect.set(host, progress, early.value);
    this.#onScreen.observe(host);
    this.#inPage = new AbortController();
    host.ownerDocument.addEventListener("paste", this.#pasted, { signal: this.#inPage.signal });
    host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#onScreen.disconnect();
    this.#inPage?.abort();
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.state.host.isConnected || this.state.park());
  }

  hostUpdate(): void {
    this.sync().tour.locate();
  }

  /** After a move to another document: a constructed style sheet works only in the one that made it. */
  restyle(styles: string): void {
    const { ownerDocument, shadowRoot } = this.state.host;
    const Sheet = ownerDocument.defaultView?.CSSStyleSheet;
    if (!Sheet || !shadowRoot) return;
    const sheet = new Sheet();
    sheet.replaceSync(styles);
    shadowRoot.adoptedStyleSheets = [sheet];
  }

  /** The state, in line with the attributes. */
  sync(): S {
    if (this.state.family.isLoaded() && this.state.host.isConnected) this.state.sync();
    return this.state;
  }

  /** A command that gives a promise is a move with an end, which the caller may be waiting for. */
  async whenReady(command: (state: S) => void | Promise<void>): Promise<void> {
    if (!this.sync().puzzle) await this.ready.then(() => this.#settled());
    const done = command(this.state);
    if (done) this.state.clock.insist();
    await done;
    await this.state.host.updateComplete;
  }

  /** Outside a field, Firefox and WebKit send a paste to the page's body or selection, wherever the focus is. */
  readonly #pasted = (event: ClipboardEvent): void => {
    const { host } = this.state;
    const [frame, path] = [host.shadowRoot?.querySelector(".frame"), event.composedPath()];
    const [target] = path as HTMLElement[];
    if (!frame || path.includes(frame) || !target?.matches || target.matches(":read-write")) return;
    if (host.shadowRoot?.activeElement || keeps(host))
      frame.dispatchEvent(new CustomEvent("paste-beside", { detail: event }));
  };

  /** Waits for the attributes to take effect, which for `src` takes a download. */
  async #settled(): Promise<void> {
    await this.state.host.updateComplete;
    await this.state.source.settled;
    await this.state.host.updateComplete;
  }
}
