// The timeline, the buttons and the keys.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { playbackButtons, speedControl } from "../../shell/controls.js";
import { PLAYBACK_SHORTCUTS, type Shortcut } from "../../shell/keys.js";
import { menu } from "../../shell/menu.js";
import { inputValue, number } from "../../shell/parts.js";
import type { Field, Standing } from "../field.js";
import { LETTERS } from "../lanes.js";
import type { Race } from "../race.js";

/** The jump would change a measure that is locked. */
const stuck = (race: Race): boolean => race.by === race.sport.measures[1] && !race.allows("step-size");

export const SHORTCUTS: readonly Shortcut<Race>[] = [
  ...PLAYBACK_SHORTCUTS,
  {
    keys: ["d"],
    shown: "D",
    does: "First difference",
    lock: "seek",
    act: (race) => stuck(race) || race.transport.firstDifference(),
  },
];

export function controls(race: Race, field: Field): TemplateResult {
  return html`<div class="controls">
      ${race.allows("playback") ? playbackButtons(race, field.work > 0, !field.ended) : nothing}
      <div class="pace">
      ${race.allows("seek") && !stuck(race) ? html`<button type="button" @click=${() => race.transport.firstDifference()}>First difference</button>` : nothing}
      ${race.allows("speed") ? menu("gauge", "Speed", html`<div>${speedControl(race)}</div>`) : nothing}
      </div>
    </div>`;
}

/** On a log scale, since one lane may need a million times the work of another. */
export function timeline(race: Race, { work, length, ends }: Field, results: Standing[]): TemplateResult {
  const span = Math.log1p(length) || 1;
  const mark = (at: number, text: string, kind: string): TemplateResult => {
    const x = `${(Math.log1p(at) * 100) / span}%`;
    return html`<svg class=${kind}><line x1=${x} x2=${x} y1="38%" y2="62%"/><text x=${x} y=${kind === "end" ? "24%" : "105%"}>${text}</text></svg>`;
  };
  const decades = [...String(length)].map((_, power) =>
    mark(10 ** power, 10 ** (power % 3) + " kMGT".charAt(power / 3), "decade"),
  );
  // Lanes that end close together share a mark, or their letters would overlap.
  const endings = results.map(({ status, work = 0 }) => (status === "running" ? Number.NaN : Math.log1p(work) / span));
  const flags = results.map(({ work = 0 }, index) => {
    const near = [...LETTERS].filter((_, other) => Math.abs(Number(endings[other]) - Number(endings[index])) < 0.03);
    return near[0] ? mark(work, near[0] === LETTERS[index] ? near.join("") : "", "end") : nothing;
  });
  const where = `${number(work)} of ${number(length)}${ends ? "" : "+"}`;
  const drag = (event: Event): unknown => race.transport.seek(Math.round(Math.expm1(Number(inputValue(event)) * span)));
  return html`<div class="timeline">
      <div class="track">
        <div aria-hidden="true"><svg class="decade"><line x2="100%" y1="50%" y2="50%"/></svg>${decades}${flags}</div>
        <input class="scrubber" type="range" aria-label="Timeline" aria-valuetext="${where} ${race.by.unit}s" min="0" max="1" step="any"
          .value=${live(String(Math.log1p(work) / span))} ?disabled=${!race.allows("seek")} @input=${drag}>
      </div>
      <div class="where" aria-hidden="true">
        <span>${where}</span>
        <span>${race.by.unit}s, log scale</span>
      </div>
    </div>`;
}
