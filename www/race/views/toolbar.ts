// The row above the boards, and the dialogs that it opens.

import { html, nothing, type TemplateResult } from "lit";
import type { Opener } from "../../player/open/opener.js";
import { pictureOf } from "../../player/picture/picture.js";
import { PRESETS } from "../../player/presets.js";
import { titleOf } from "../../player/puzzle.js";
import { legend } from "../../player/views/legend.js";
import type { PuzzlePicker } from "../../player/views/puzzles.js";
import { ShareDialog } from "../../share/dialog.js";
import { checkbox, moreMenu, shareControls } from "../../shell/controls.js";
import type { Dialogs } from "../../shell/dialog.js";
import { listShortcuts } from "../../shell/keys.js";
import { menuItem } from "../../shell/menu.js";
import { type Content, inputValue, options } from "../../shell/parts.js";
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
  const [shareButton, shareItem] = shareControls(
    field && race.allows("share") ? () => share(race, dialogs) : undefined,
  );
  const adds = race.allows("algorithm") && field && field.lanes.length < LETTERS.length;
  const items: Content[] = [
    puzzles.note(),
    race.allows("puzzle") ? menuItem("Paste or open a puzzle", () => opener.open()) : nothing,
    adds ? menuItem("Add a lane", () => addLane(race, dialogs), "narrow-only") : nothing,
    shareItem,
  ];
  const flip = (): void => {
    race.countersWanted = !race.countersWanted;
    race.refresh();
  };
  const view =
    race.shows("counters") && !race.pins("counters") ? checkbox("Counters", race.countersWanted, flip) : nothing;
  return html`<div class="toolbar">
    ${puzzles.render()}
    <label class="measure"><span>Race by</span> <select ?disabled=${!race.allows("step-size")} @change=${(event: Event) => race.restartWith({ by: inputValue(event) })}>${measures}</select></label>
    <div class="actions">
      ${adds ? html`<button type="button" class="wide-only" @click=${() => addLane(race, dialogs)}>Add a lane</button>` : nothing}
      ${shareButton}${moreMenu(race, items, view, () => showHelp(race, dialogs))}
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
