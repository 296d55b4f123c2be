// The row above the boards, and the dialogs that it opens.

import { html, nothing, type TemplateResult } from "lit";
import type { Opener } from "../../player/open/opener.js";
import { pictureOf } from "../../player/picture/picture.js";
import { PRESETS } from "../../player/presets.js";
import { titleOf } from "../../player/puzzle.js";
import { legend } from "../../player/views/legend.js";
import type { PuzzlePicker } from "../../player/views/puzzles.js";
import { ShareDialog } from "../../share/dialog.js";
import { displayButtons } from "../../shell/controls.js";
import type { Dialogs } from "../../shell/dialog.js";
import { listShortcuts } from "../../shell/keys.js";
import { inputValue, options } from "../../shell/parts.js";
import { LETTERS } from "../lanes.js";
import type { Race } from "../race.js";
import { MEASURES } from "../settings.js";
import { chooseAlgorithm, replaceLane } from "./algorithm.js";
import { SHORTCUTS } from "./controls.js";

export function toolbar(race: Race, dialogs: Dialogs, puzzles: PuzzlePicker, opener: Opener): TemplateResult {
  const { field } = race;
  const measures = options(
    MEASURES.map((by) => [by, by]),
    race.by,
  );
  return html`<div class="toolbar">
      <div class="group">${puzzles.render()}${race.allows("puzzle") ? html`<button type="button" @click=${() => opener.open()}>Paste<span class="wide-only"> or open</span></button>` : nothing}</div>
      <div class="group measure">
        <label><span>Race by</span> <select ?disabled=${!race.allows("step-size")} @change=${(event: Event) => race.restartWith({ by: inputValue(event) })}>${measures}</select></label>
        ${race.allows("algorithm") && field && field.lanes.length < LETTERS.length ? html`<button type="button" @click=${() => addLane(race, dialogs)}>Add a lane</button>` : nothing}
      </div>
      <div class="actions">
        ${field && race.allows("share") ? html`<button type="button" @click=${() => share(race, dialogs)}>Share</button>` : nothing}
        ${displayButtons(race, () => showHelp(race, dialogs))}
      </div>
    </div>`;
}

function addLane(race: Race, dialogs: Dialogs): void {
  const titles = race.field?.results.map(({ title }) => title) ?? [];
  replaceLane(race, titles.length, PRESETS.find(({ title }) => !titles.includes(title))?.options ?? {});
  // With the last lane the button goes away, and the dialog needs somewhere to give the focus back to.
  race.host.focus({ preventScroll: true });
  chooseAlgorithm(race, dialogs, titles.length);
}

function share(race: Race, dialogs: Dialogs): void {
  race.transport.pause();
  const share = new ShareDialog({
    host: race.host,
    pages: ["race.html", "embed-race.html"],
    title: () => `${race.puzzle && titleOf(race.puzzle)}: a race by ${race.by}`,
    moment: () => race.moment,
    variants: {
      "Hide the toolbar": { panels: "all -toolbar" },
      "Lock the puzzle and algorithms": { locked: "" },
      "Start playing": { autoplay: "" },
      "Always light": { theme: "light" },
    },
    downloads: [],
  });
  dialogs.open("Share this moment", () => share.render(), share.stop);
}

export function showHelp(race: Race, dialogs: Dialogs): void {
  dialogs.open(
    "Legend and keys",
    () => html`<div class="columns">
    <section>
      <h3>On the board</h3>
      ${legend(race.field?.lanes.map(({ options }) => options) ?? [], pictureOf(race), true)}
    </section>
    <section>
      <h3>Keys</h3>
      <dl class="keys">
        ${listShortcuts(race, SHORTCUTS)}
      </dl>
    </section>
  </div>`,
  );
}
