// The arc queue, and the two domains of the revision under way.

import { html, nothing, type TemplateResult } from "lit";
import { type Content, count, number, rove } from "../../shell/parts.js";
import type { QueueView, RunHandle, Waiting } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { support } from "./support.js";
import { wideSupport } from "./wide-support.js";

/** The longest queue that `auto` lists, and how many of a longer one it names. */
const [SHORT, UPCOMING] = [12, 3];

export class Queue {
  /** The arc that was clicked. Hovering only borrows the board from it. */
  #picked: { arc: Waiting; position: number } | undefined;
  /** The student has asked for more than the start of a long queue. */
  #whole = false;

  constructor(private readonly player: Player) {}

  render(run: RunHandle): TemplateResult {
    const { player } = this;
    const view = run.queue();
    const dropped = this.#picked?.arc.ends && !player.selection.pointed;
    if (this.#picked?.position !== run.position || dropped) this.#picked = undefined;
    const { searches, testsValues } = player.method ?? {};
    const fine = player.stepSize === "check" || (player.stepSize === "arc" && !testsValues);
    const checking = /check|reject/.test(run.event()?.kind ?? "");
    const pairs = view.pairs ? support(view.pairs, checking) : view.wide ? wideSupport(view.wide) : nothing;
    if (testsValues) {
      const about = "With no inference there is no queue. Each value is checked against the assigned neighbors.";
      return html`<p class="small">${about} ${fine ? nothing : this.#offer("check")}</p>${pairs}`;
    }
    if (!view.current && !view.taken && view.length === 0) {
      return html`<p class="small">No ${view.noun} is waiting.
        ${searches ? html`Arcs are revised before the search and after each assignment. ${fine ? nothing : this.#offer("arc")}` : nothing}</p>`;
    }
    const hidden = view.length - view.next.length;
    const long = view.length > SHORT;
    if (player.beat && long && !view.taken && !this.#whole) return this.#brief(view, pairs);
    const noun = view.noun === "arc" ? "" : `${view.noun}${view.length === 1 ? "" : "s"} `;
    // Under FIFO the arcs just added are at the far end, out of sight.
    const unseen = view.added.filter((arc) => !view.next.some((next) => next.added && next.label === arc.label));
    // The picture keeps its room between revisions, or the queue would jump.
    return html`<div class="revision ${player.beat && !long ? "large" : ""}">${pairs}</div>
      ${view.taken ? html`<p class="summary"><span>Took <b>${view.taken}</b>.${view.agenda.length ? " Still to revise:" : nothing}</span> ${view.agenda.map((arc) => this.#chip(arc, run))}</p>` : nothing}
      <p class="summary">
        ${view.current ? html`Revising ${this.#chip(view.current, run, false)}` : nothing}
        <span><b data-queue-length>${number(view.length)}</b> ${view.forward_checking ? "still to revise" : `${noun}waiting`}${view.added_count ? `, ${number(view.added_count)} just added` : ""}</span>
        ${(view.noun === "arc" ? view.length : view.agenda.length) ? this.#wheel() : nothing}
      </p>
      ${unseen.length ? html`<ol class="arcs" aria-label="Just added" @keydown=${rove}>${unseen.map((arc, index) => html`<li>${this.#chip(arc, run, true, index)}</li>`)}</ol>` : nothing}
      <ol class="arcs" aria-label="Next ${view.noun}s" @keydown=${rove}>
        ${view.next.map((arc, index) => html`<li>${this.#chip(arc, run, true, index)}</li>`)}
        ${hidden ? html`<li class="small">and ${count(hidden, "more", "more")}</li>` : nothing}
      </ol>`;
  }

  /** At `auto` the picture is what to look at, and a wall of arcs would compete with it. */
  #brief({ current, length, next, added_count }: QueueView, picture: Content): TemplateResult {
    const show = (): void => {
      this.#whole = true;
      this.player.revise();
      this.player.host.focus({ preventScroll: true });
    };
    return html`<div class="revision large">${picture}</div>
      <p class="summary">
        ${current ? html`Revising <span class="chip current">${current.label}</span>` : nothing}
        <span><b data-queue-length>${number(length)}</b> waiting${added_count ? `, ${number(added_count)} just added` : ""}</span>
        <button type="button" class="link aside" @click=${show}>Show the queue</button>
      </p>
      <p class="small upcoming">Next: ${next.slice(0, UPCOMING).map(({ label }) => `${label}, `)}…</p>`;
  }

  #offer(size: "arc" | "check"): Content {
    if (!this.player.allows("step-size")) return nothing;
    return html`<button type="button" class="link" @click=${() => this.player.set({ "step-size": size })}>Step by ${size}</button> to watch.`;
  }

  #wheel(): Content {
    const { player } = this;
    const arc = this.#picked?.arc;
    if (!player.allows("choices")) return nothing;
    const id = arc?.arc;
    if (!arc || id === undefined) return html`<span class="small aside">Pick an arc to revise it next.</span>`;
    const revise = (): void => {
      player.transport.steer((run) => run.chooseArc(id));
      player.host.focus({ preventScroll: true });
    };
    return html`<button type="button" class="aside" @click=${revise}>Revise ${arc.label} next</button>`;
  }

  #chip(arc: Waiting, run: RunHandle, waiting = true, index = 0): TemplateResult {
    // A variable or a constraint cannot be taken out of turn.
    if (!arc.ends)
      return html`<span class="chip ${arc.added ? "added" : ""}">${arc.added ? "+" : ""}${arc.label}</span>`;
    const point = (at: Waiting | undefined): void => this.player.select({ pointed: at?.ends });
    const [show, hide] = [(): void => point(arc), (): void => point(this.#picked?.arc)];
    const pick = (): void => {
      this.player.transport.pause();
      if (waiting) this.#picked = { arc, position: run.position };
      show();
      this.player.refresh();
    };
    return html`<button type="button" class="chip ${waiting ? (arc.added ? "added" : "") : "current"}" tabindex=${index ? -1 : 0}
      aria-pressed=${waiting ? this.#picked?.arc.label === arc.label : nothing}
      @click=${pick} @pointerenter=${show} @pointerleave=${hide} @focus=${show} @blur=${hide}>${arc.added ? "+" : ""}${arc.label}</button>`;
  }
}
