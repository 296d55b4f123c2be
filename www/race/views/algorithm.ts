// The dialog that changes or removes a lane.

import { html, nothing } from "lit";
import { methodOf } from "../../engine/method.js";
import { PRESETS, type Preset } from "../../player/presets.js";
import type { Attributes } from "../../player/settings.js";
import { customize } from "../../player/views/customize.js";
import type { Dialogs } from "../../shell/dialog.js";
import { FEWEST_LANES, LETTERS, writeLanes } from "../lanes.js";
import type { Race } from "../race.js";

/** Puts these lanes, one or none, in the place of the lane at an index. */
export function replaceLane(race: Race, index: number, ...replacement: Attributes[]): void {
  const lanes = race.field?.lanes.map(({ given }) => given) ?? [];
  lanes.splice(index, 1, ...replacement);
  race.restartWith({ lanes: writeLanes(lanes) });
}

export function chooseAlgorithm(race: Race, dialogs: Dialogs, index: number): void {
  const lane = () => race.field?.lanes[index];
  const close = (): void => dialogs.close();
  const form = customize(
    {
      puzzle: race.puzzle,
      get options() {
        return lane()?.options;
      },
      refresh: () => race.refresh(),
      restartWith: (change) => replaceLane(race, index, { ...lane()?.given, ...change }),
    },
    close,
  );
  const pick = (...replacement: Attributes[]): void => {
    close();
    replaceLane(race, index, ...replacement);
    // The button that opened the dialog may go away with its lane.
    if (replacement.length === 0) race.host.focus({ preventScroll: true });
  };
  dialogs.open(`Lane ${LETTERS[index]}`, () => {
    const current = lane();
    const preset = ({ title, options }: Preset) =>
      html`<button type="button" aria-pressed=${title === (current && methodOf(current.options).title)} @click=${() => pick(options)}>${title}</button>`;
    const removable = race.field?.lanes[FEWEST_LANES];
    return html`<div class="row">${PRESETS.map(preset)}
      ${removable ? html`<button type="button" class="link skip" @click=${() => pick()}>Remove this lane</button>` : nothing}</div>${form.render()}`;
  });
}
