// One lane: its name, its board, its work and its place.

import { html, nothing, type TemplateResult } from "lit";
import { methodOf } from "../../engine/method.js";
import { movedNodes } from "../../player/picture/layout.js";
import { COUNTER_MEANINGS } from "../../player/views/counters.js";
import { ENDINGS } from "../../player/views/narration.js";
import { BoardCanvas } from "../../shell/canvas.js";
import type { Dialogs } from "../../shell/dialog.js";
import { writeLink } from "../../shell/link.js";
import { type Content, count, icon, number } from "../../shell/parts.js";
import { siteAt } from "../../shell/site.js";
import type { Narration, Stats, StepSize } from "../../wasm/arcstep.js";
import type { Field, Lane, LaneResult } from "../field.js";
import type { Race } from "../race.js";
import { chooseAlgorithm } from "./algorithm.js";

const PLACES = ["1st", "2nd", "3rd", "4th"];

export class LaneView {
  readonly #canvas: BoardCanvas;

  constructor(
    private readonly race: Race,
    private readonly dialogs: Dialogs,
    private readonly index: number,
  ) {
    this.#canvas = new BoardCanvas(() => race.refresh());
  }

  /** One step of the race is one step of this size, or ends with one. */
  get #step(): StepSize {
    return this.race.field?.byChecks ? "check" : "search";
  }

  draw(): void {
    const { field, settings, puzzle, revision } = this.race;
    const lane = field?.lanes[this.index];
    const moved = movedNodes(settings.layout, puzzle?.info.names ?? []);
    if (lane)
      this.#canvas.draw(
        lane.run,
        { step: this.#step, graph: settings.graph, moved, hurried: this.race.racing },
        revision,
      );
  }

  render(field: Field, result: LaneResult, choice: Narration | undefined): Content {
    const { race, index } = this;
    const lane = field.lanes[index];
    if (!lane) return nothing;
    const { title, status, stats, work, place } = result;
    const counter = (name: keyof Stats): TemplateResult =>
      html`<div title=${COUNTER_MEANINGS[name]} data-counter=${name}><dt>${name}</dt><dd>${number(stats[name])}</dd></div>`;
    const ending = status === "unsatisfiable" ? "no solution" : status === "gave-up" ? "gave up" : status;
    const [settled, open] = lane.run.settled();
    // Only an answer fills the bar, and a proof that there is no solution is one.
    const share = status === "solved" || status === "unsatisfiable" ? 1 : settled / (open + 1);
    // Steps that go by too quickly to be read are not told.
    const blurred = race.racing && status === "running";
    const words = blurred ? "" : choice?.detail || lane.run.narration(this.#step).text;
    return html`<div class="lane" role="group" aria-label="Lane ${lane.letter}" data-status=${status}>
      <h2><i>${lane.letter}</i>${race.allows("algorithm") ? html`<button type="button" title="Change the algorithm" @click=${() => chooseAlgorithm(race, this.dialogs, index)}>${title}${icon("step")}</button>` : title}</h2>
      ${this.#link(lane)}
      <div class="face">${this.#canvas.element}</div>
      <div class="score">
        <svg class="bar" aria-hidden="true"><rect height="100%" width="${(share * 100).toFixed(1)}%"/></svg>
        <span class="work">${work === undefined ? "not ranked" : html`<b>${number(work)}</b> <span>${work === 1 ? race.by.slice(0, -1) : race.by}</span>`}</span>
        ${
          status === "running"
            ? html`<span class="settled">${number(settled)} of ${count(open, race.puzzle?.info.noun ?? "variable")} set</span>`
            : html`<b class="place">${icon(ENDINGS[status])}${place ? `${PLACES[place - 1]}, ` : ""}${ending}</b>`
        }
      </div>
      ${race.showsCounters ? html`<dl>${methodOf(lane.options).counters.map((name) => (name === race.by ? nothing : counter(name)))}</dl>` : nothing}
      ${race.shows("narration") ? html`<p class="small" tabindex="0">${words}</p>` : nothing}
    </div>`;
  }

  #link({ run, given, letter }: Lane): Content {
    const { race } = this;
    const address = race.host.getAttribute("site");
    const site = address !== null && race.allows("share") && siteAt(address, race.host.baseURI);
    if (!site) return nothing;
    // Writing a large problem into a link takes too long for every frame. Using the link pauses, which fills it in.
    const moment = { ...given, "step-size": race.field?.byChecks ? "check" : undefined, position: run.position };
    const fragment = race.clock.job ? "" : writeLink(race.withPuzzle(moment));
    const pause = (): void => race.transport.pause();
    return html`<a href="${site}index.html${fragment}" target="_blank" title="Open lane ${letter} in the solver"
      @pointerdown=${pause} @click=${pause}>${icon("open")}</a>`;
  }
}
