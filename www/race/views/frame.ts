// Lays out the whole race.

import { html, nothing, type TemplateResult } from "lit";
import { Dialogs } from "../../shell/dialog.js";
import { frame, waiting } from "../../shell/frame.js";
import { offerKey, press } from "../../shell/keys.js";
import { fitNarration } from "../../shell/narration.js";
import type { Field } from "../field.js";
import { LETTERS } from "../lanes.js";
import type { Race } from "../race.js";
import type { Chooser } from "../sport.js";
import { commentary } from "./commentary.js";
import { controls, SHORTCUTS, timeline } from "./controls.js";
import { LaneView } from "./lane.js";
import { showHelp, toolbar } from "./toolbar.js";

/** Milliseconds between pictures during a long move, when they only show that it goes on. */
const GLIMPSE_INTERVAL = 250;

export class RaceFrame {
  readonly #dialogs: Dialogs;
  readonly #chooser: Chooser;
  readonly #lanes: LaneView[];
  #drawAt = 0;

  constructor(private readonly race: Race) {
    this.#dialogs = new Dialogs(() => race.refresh());
    this.#chooser = race.sport.chooser(race, this.#dialogs);
    this.#lanes = [...LETTERS].map((_, index) => new LaneView(race, this.#dialogs, index));
  }

  render(): TemplateResult {
    const { race } = this;
    const content = html`
      ${race.family.isLoaded() && race.shows("toolbar") ? toolbar(race, this.#dialogs, this.#chooser) : nothing}
      ${race.field ? this.#running(race.field) : waiting(race)}
      ${this.#dialogs.render()}`;
    return frame(race, "race", { keydown: this.#keydown, opener: this.#chooser.opener }, content);
  }

  /** Does what needs the rendered page. */
  rendered(): void {
    this.#dialogs.rendered();
    const { shadowRoot } = this.race.host;
    if (shadowRoot && !this.race.racing) fitNarration(shadowRoot);
    const [{ job }, start] = [this.race.clock, performance.now()];
    if (job && start < this.#drawAt) return;
    for (const lane of this.#lanes) lane.draw();
    // Four large boards can take many frames to draw. They must leave most of the time to the solvers and to Stop.
    this.#drawAt = start + 4 * (performance.now() - start) + (job && job.kind !== "play" ? GLIMPSE_INTERVAL : 0);
  }

  #running(field: Field): TemplateResult {
    const { race } = this;
    const { results } = field;
    // In play it would only flash by.
    const choices = race.clock.job ? undefined : field.choices;
    return html`<div class="lanes" data-count=${results.length}>${results.map((result, index) => this.#lanes[index]?.render(field, result, choices?.[index]))}</div>
      <div class="foot">
        ${race.shows("narration") ? commentary(race, field, results, choices) : nothing}
        ${race.shows("controls") ? controls(race, field) : nothing}
        ${race.shows("timeline") ? timeline(race, field, results) : nothing}
      </div>`;
  }

  readonly #keydown = (event: KeyboardEvent): void => {
    offerKey(event, (key) => {
      if (key === "?") showHelp(this.race, this.#dialogs);
      return key === "?" || press(this.race, SHORTCUTS, key);
    });
  };
}
