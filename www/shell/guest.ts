// What each of our elements does to live in somebody else's page.
import type { ReactiveController } from "lit";
import type { State } from "./state.js";

export class Guest<S extends State> implements ReactiveController {
  readonly ready: Promise<void>;
  readonly #onScreen = new IntersectionObserver((entries) => {
    this.state.clock.visible = entries.at(-1)?.isIntersecting ?? true;
  });

  constructor(readonly state: S) {
    const { host } = state;
    host.addController(this);
    new MutationObserver(() => {
      if (!host.getAttribute("puzzle") && !host.getAttribute("src")) state.invalidate("puzzle");
    }).observe(host, { childList: true, characterData: true, subtree: true });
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
    host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#onScreen.disconnect();
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.state.host.isConnected || this.state.park());
  }

  hostUpdate(): void {
    this.sync();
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

  /** Waits for the attributes to take effect, which for `src` takes a download. */
  async #settled(): Promise<void> {
    await this.state.host.updateComplete;
    await this.state.source.settled;
    await this.state.host.updateComplete;
  }
}
