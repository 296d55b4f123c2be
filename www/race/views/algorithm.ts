// The dialog that changes or removes a lane.

import { html, nothing } from "lit";
import type { Dialogs } from "../../shell/dialog.js";
import { OptionsForm } from "../../shell/options-form.js";
import type { Attributes } from "../../shell/settings.js";
import { FEWEST_LANES, LETTERS, writeLanes } from "../lanes.js";
import type { Race } from "../race.js";

/** Puts these lanes, one or none, in the place of the lane at an index. */
export function replaceLane(race: Race, index: number, ...replacement: Attributes[]): void {
  const lanes = race.field?.lanes.map(({ given }) => given) ?? [];
  lanes.splice(index, 1, ...replacement);
  race.restartWith({ lanes: writeLanes(lanes, race.sport.plainLane) });
}

export function chooseAlgorithm(race: Race, dialogs: Dialogs, index: number): void {
  const lane = () => race.field?.lanes[index];
  const close = (): void => dialogs.close();
  const { sport } = race;
  const apply = (change: Attributes): void => {
    const given = { ...lane()?.given, ...change };
    if (race.puzzle) sport.start(race.puzzle, given, 1).run.free();
    replaceLane(race, index, given);
  };
  const form = new OptionsForm(
    { fields: () => lane()?.method.fields, courses: sport.courses, apply, refresh: () => race.refresh() },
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
    const preset = ({ title, options }: { title: string; options: Attributes }) =>
      html`<button type="button" aria-pressed=${title === current?.method.title} @click=${() => pick(options)}>${title}</button>`;
    const removable = race.field?.lanes[FEWEST_LANES];
    return html`<div class="row">${race.puzzle && sport.presets(race.puzzle).map(preset)}
      ${removable ? html`<button type="button" class="link skip" @click=${() => pick()}>Remove this lane</button>` : nothing}</div>${form.render()}`;
  });
}
