// The row above the boards, and the dialogs that it opens.

import { html, nothing, type TemplateResult } from "lit";
import { ShareDialog } from "../../share/dialog.js";
import { checkbox, moreMenu, shareControls } from "../../shell/controls.js";
import type { Dialogs } from "../../shell/dialog.js";
import { listShortcuts } from "../../shell/keys.js";
import { menuItem } from "../../shell/menu.js";
import { type Content, inputValue, options } from "../../shell/parts.js";
import { LETTERS } from "../lanes.js";
import type { Race } from "../race.js";
import type { Chooser } from "../sport.js";
import { chooseAlgorithm, replaceLane } from "./algorithm.js";
import { SHORTCUTS } from "./controls.js";

export function toolbar(race: Race, dialogs: Dialogs, { picker, opener }: Chooser): TemplateResult {
  const { field } = race;
  const measures = options(
    race.sport.measures.map(({ name, unit }) => [name, `${unit}s`]),
    race.by.name,
  );
  const [shareButton, shareItem] = shareControls(
    field && race.allows("share") ? () => share(race, dialogs) : undefined,
  );
  const adds = race.allows("algorithm") && field && field.lanes.length < LETTERS.length;
  const items: Content[] = [
    picker.note(),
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
    ${picker.render()}
    <label class="measure"><span>Race by</span> <select ?disabled=${!race.allows("step-size")} @change=${(event: Event) => race.restartWith({ by: inputValue(event) })}>${measures}</select></label>
    <div class="actions">
      ${adds ? html`<button type="button" class="wide-only" @click=${() => addLane(race, dialogs)}>Add a lane</button>` : nothing}
      ${shareButton}${moreMenu(race, items, view, () => showHelp(race, dialogs))}
    </div>
  </div>`;
}

function addLane(race: Race, dialogs: Dialogs): void {
  const titles = race.field?.results.map(({ title }) => title) ?? [];
  const presets = race.puzzle ? race.sport.presets(race.puzzle) : [];
  replaceLane(race, titles.length, presets.find(({ title }) => !titles.includes(title))?.options ?? {});
  // With the last lane the button goes away, and the dialog needs somewhere to give the focus back to.
  race.host.focus({ preventScroll: true });
  chooseAlgorithm(race, dialogs, titles.length);
}

function share(race: Race, dialogs: Dialogs): void {
  race.transport.pause();
  const share = new ShareDialog({
    host: race.host,
    pages: [race.sport.pages.race, race.sport.pages.embed],
    script: race.sport.script,
    title: () => `${race.puzzle && race.sport.title(race.puzzle)}: a race by ${race.by.unit}s`,
    moment: () => race.moment,
    figure: { panels: "narration controls", locked: "puzzle algorithm step-size speed" },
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
      ${race.sport.legend(race.field?.lanes ?? [], race)}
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
