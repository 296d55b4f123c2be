// The box with the one sentence about a moment.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, type Icon, icon, number } from "./parts.js";
import type { State } from "./state.js";

export interface Told {
  text: string;
  detail: string;
  /** The answer to a command, in place of the detail. */
  notice?: string;
  status: string;
  sign?: Icon | undefined;
  offers: Content[];
  /** Stands under the words where the panels are out of view. */
  figure?: Content;
}

/** Such as `g = 220 + 97 = 317`. It is tried only where a word begins, so a long name costs little. */
const FORMULA = /(?<!\S)(\S+(?: [-+*=<>≠≤≥≈] \S+)+)/;
/** In characters: a longer one might not fit on a line. */
const LONGEST_FORMULA = 24;

/** Keeps each short formula on one line. */
export function unbroken(text: string): Content[] {
  const isFormula = (part: string, place: number): boolean => place % 2 === 1 && part.length <= LONGEST_FORMULA;
  const piece = (part: string, place: number): Content =>
    isFormula(part, place) ? html`<span class="formula">${part}</span>` : part;
  return text ? text.split(FORMULA).map(piece) : [];
}

export function narrationBox({ text, detail, notice, status, sign, offers, figure }: Told): TemplateResult {
  return html`<div class="narration" data-status=${status}>
    <div class="words" tabindex="0" role="group" aria-label="This step">
      <p class="text">${sign ? icon(sign) : nothing}${unbroken(text)}</p>
      <p class=${notice ? "detail notice" : "detail"}>${unbroken(notice || detail)}</p>
      <div class="offers">${offers}</div>
    </div>
    ${figure ? html`<div class="figure" inert>${figure}</div>` : nothing}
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

interface Words {
  text: string;
  detail: string;
}

/** What to say in place of a step while a long move goes on. `doing` is such as "Solving". */
export function jobWords({ clock: { job } }: State, position: number, doing: string): Words | undefined {
  if (!job || job.kind === "play") return undefined;
  const text = job.goal
    ? `Going to event ${number(job.goal)}: ${Math.floor((position * 100) / job.goal)}% of the way.`
    : `${job.kind === "finish" ? `${doing} at full speed` : "Looking"}: ${number(position)} events so far.`;
  return { text, detail: job.kind === "finish" ? "Some runs would take years. You can stop at any time." : "" };
}

/** Whether it is wanted, its label, and what it does. */
export type Offer = [wanted: unknown, label: string, act: () => unknown];

/** For an element that has no Stop among its buttons. */
export function stopOffer(state: State): Offer {
  const busy = state.clock.job !== undefined && !state.transport.playing;
  return [busy && !(state.shows("controls") && state.allows("playback")), "Stop", () => state.transport.pause()];
}

/** A figure in a text has a caption about one moment. */
export function resetOffer(state: State, run: { position: number; status: string }): Offer {
  const home = state.shows("toolbar") || !state.allows("playback") ? null : state.host.getAttribute("position");
  const away = home === "end" ? run.status === "running" : home && Number(home) !== run.position;
  return [away && !state.clock.job, "Reset figure", () => state.set({ position: home ?? "" })];
}

/** Milliseconds between announcements while playing: about the time to speak one. */
const PATIENCE = 5000;

/** Tells a screen reader of each step. */
export class Announcer {
  #text = "";
  #at = 0;

  render(
    { clock, transport }: Pick<State, "clock"> & { transport: { lingers: boolean } },
    words: (() => Words) | undefined,
    notice: string,
  ): TemplateResult {
    if (!words) this.#text = "";
    else if (!clock.job || transport.lingers || performance.now() - this.#at > PATIENCE) {
      const { text, detail } = words();
      this.#text = notice || (clock.job ? text : `${text} ${detail}`);
      this.#at = performance.now();
    }
    return html`<p class="unseen" role="status">${this.#text}</p>`;
  }
}
