// Ties an element that fills a page to the page's address.
import type { ReactiveControllerHost } from "lit";
import { messageOf } from "./errors.js";
import { type Moment, readLink, writeLink } from "./link.js";

export interface Addressed {
  element: HTMLElement & ReactiveControllerHost & { readonly ready: Promise<void>; readonly playing?: boolean };
  /** The attributes that a link may set. */
  names: readonly string[];
  /** What the page shows when its address holds no link. */
  opening?: Moment;
  /** What the address should hold now, if the element shows anything. Without this, the address is only read. */
  current?: () => Moment | undefined;
  /** Is told why a link did not open, and nothing when that no longer matters. */
  complain(message: string | undefined): void;
}

/** Firefox refuses addresses past 1 MiB. A larger moment lives in the history entry alone. */
export const LONGEST_ADDRESS = 500_000;
/** Safari throws past 100 changes in 30 seconds, so they come in bursts of this many, and then at this pace. */
const [BURST, MILLISECONDS_A_CHANGE] = [25, 400];

/**
 * Opens the link in the address, now and whenever it changes, and keeps the address at the element's moment.
 * Resolves once the first has been opened.
 */
export function followAddress(addressed: Addressed): Promise<void> {
  const address = new Address(addressed);
  addEventListener("hashchange", () => address.open());
  addressed.element.addController({ hostUpdated: () => address.keep() });
  return address.open();
}

class Address {
  /** The fragment last read or written. Any other one is a link that is about to be opened. */
  #fragment: string | undefined;
  /** The moment that the address stands for. Undefined while a link is being opened. */
  #kept: string | undefined;
  #paidUntil = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly page: Addressed) {}

  async open(): Promise<void> {
    const { element, names, opening = {}, current, complain } = this.page;
    const fragment = location.hash;
    const before = current?.();
    [this.#fragment, this.#kept] = [fragment, undefined];
    complain(undefined);
    try {
      const moment: Moment | undefined = fragment ? readLink(fragment, names) : (history.state?.moment ?? opening);
      const refusal = moment && (await this.#show(moment));
      if (fragment !== this.#fragment) return;
      // An element with a bad attribute offers no way out, so it goes back to what it showed.
      if (refusal && current && fragment && !(await this.#show(before ?? {}))) {
        complain(`This link cannot be opened: ${refusal}`);
      }
    } catch (error) {
      complain(messageOf(error));
    }
    await element.ready;
    if (fragment === this.#fragment) this.#kept = JSON.stringify(current?.() ?? {});
  }

  /** Gives the element's reason, if it refuses the moment. */
  async #show(moment: Moment): Promise<string | undefined> {
    const { element, names } = this.page;
    let refusal: string | undefined;
    const listen = (event: CustomEvent<{ message: string }>): void => {
      refusal = event.detail.message;
    };
    element.addEventListener("arcstep-error", listen);
    // A change to each starts afresh, even where the run has moved on and the attributes have not.
    for (const name of names) {
      element.toggleAttribute(name, true);
      element.removeAttribute(name);
    }
    for (const [name, value] of Object.entries(moment)) element.setAttribute(name, value);
    await element.ready;
    await element.updateComplete;
    element.removeEventListener("arcstep-error", listen);
    return refusal;
  }

  keep(): void {
    if (!this.page.current || this.#kept === undefined) return;
    const now = performance.now();
    const wait = this.#paidUntil - now - (this.page.element.playing ? 0 : BURST * MILLISECONDS_A_CHANGE);
    clearTimeout(this.#timer);
    if (wait > 0) {
      this.#timer = setTimeout(() => this.keep(), wait);
      return;
    }
    const moment = this.page.current();
    const text = JSON.stringify(moment);
    if (!moment || text === this.#kept || location.hash !== this.#fragment) return;
    this.#paidUntil = Math.max(this.#paidUntil, now) + MILLISECONDS_A_CHANGE;
    this.#kept = text;
    this.#write(moment);
  }

  #write(moment: Moment): void {
    const url = new URL(location.href);
    // Escaping megabytes at every step, only to find them too long, would stall a large graph.
    const link = (moment.puzzle?.length ?? 0) > LONGEST_ADDRESS ? "" : writeLink(moment);
    url.hash = link.length > LONGEST_ADDRESS ? "" : link;
    try {
      history.replaceState(url.hash ? null : { moment }, "", url);
    } catch {
      // A sandbox may refuse. Share still gives the link.
    }
    this.#fragment = location.hash;
  }
}
