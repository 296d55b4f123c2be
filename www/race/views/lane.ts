// One lane: its name, its board, its work and its place.

import { html, nothing, type TemplateResult } from "lit";
import { BoardCanvas } from "../../shell/canvas.js";
import type { Dialogs } from "../../shell/dialog.js";
import { writeLink } from "../../shell/link.js";
import { type Content, icon, number } from "../../shell/parts.js";
import { siteAt } from "../../shell/site.js";
import type { Field, Standing } from "../field.js";
import type { Race } from "../race.js";
import type { Lane, Words } from "../sport.js";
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

  draw(): void {
    const { field, settings, puzzle, revision, sport, by, racing } = this.race;
    const lane = field?.lanes[this.index];
    if (lane && puzzle)
      this.#canvas.draw(lane.run, { step: by.step, hurried: racing, ...sport.view(puzzle, settings) }, revision);
  }

  render(field: Field, result: Standing, choice: Words | undefined): Content {
    const { race, index } = this;
    const { sport, by } = race;
    const lane = field.lanes[index];
    if (!lane) return nothing;
    const { title, status, stats, work, place } = result;
    const counter = (name: string): TemplateResult =>
      html`<div title=${sport.counterMeanings[name]} data-counter=${name}><dt>${name}</dt><dd>${number(Reflect.get(stats, name))}</dd></div>`;
    const [ending, progress] = [sport.endings[status], race.puzzle && sport.progress(lane.run, race.puzzle)];
    // Only an answer fills the bar, and a proof that there is no solution is one.
    const share = ending?.ranked ? 1 : (progress?.share ?? 0);
    // Steps that go by too quickly to be read are not told.
    const blurred = race.racing && status === "running";
    const words = blurred ? "" : choice?.detail || lane.run.narration(by.step).text;
    return html`<div class="lane" role="group" aria-label="Lane ${lane.letter}" data-status=${status}>
      <h2><i>${lane.letter}</i>${race.allows("algorithm") ? html`<button type="button" title="Change the algorithm" @click=${() => chooseAlgorithm(race, this.dialogs, index)}>${title}${icon("step")}</button>` : title}</h2>
      ${this.#link(lane)}
      <div class="face">${this.#canvas.element}</div>
      <div class="score">
        <svg class="bar" aria-hidden="true"><rect height="100%" width="${(share * 100).toFixed(1)}%"/></svg>
        <span class="work">${work === undefined ? "not ranked" : html`<b>${number(work)}</b> <span>${by.unit}${work === 1 ? "" : "s"}</span>`}</span>
        ${
          ending
            ? html`<b class="place">${icon(ending.sign)}${place ? `${PLACES[place - 1]}, ` : ""}${ending.words}</b>`
            : html`<span class="settled">${progress?.words}</span>`
        }
      </div>
      ${race.showsCounters ? html`<dl>${lane.method.counters.map((name) => (name === by.name ? nothing : counter(name)))}</dl>` : nothing}
      ${race.shows("narration") ? html`<p class="small" tabindex="0">${words}</p>` : nothing}
    </div>`;
  }

  #link({ run, given, letter }: Lane): Content {
    const { race } = this;
    const address = race.host.getAttribute("site");
    const site = address !== null && race.allows("share") && siteAt(address, race.host.baseURI);
    if (!site) return nothing;
    // Writing a large problem into a link takes too long for every frame. Using the link pauses, which fills it in.
    const moment = { ...given, "step-size": race.field?.fine ? race.by.step : undefined, position: run.position };
    const fragment = race.clock.job ? "" : writeLink(race.withPuzzle(moment));
    const pause = (): void => race.transport.pause();
    return html`<a href="${site}${race.sport.pages.player}${fragment}" target="_blank" title="Open lane ${letter} in the solver"
      @pointerdown=${pause} @click=${pause}>${icon("open")}</a>`;
  }
}
