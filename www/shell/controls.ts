// The buttons that every element has.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { toggleFullScreen } from "./keys.js";
import { menu, menuItem } from "./menu.js";
import { type Content, type Icon, icon, inputValue, number, options } from "./parts.js";
import { lectureItems } from "./present.js";
import { SPEEDS, speedAttribute, speedIndex } from "./settings.js";
import type { State } from "./state.js";

/** It stays focusable when it has nothing to do, so that the keyboard is not thrown out at the end of a run. */
export function button(name: Icon, label: string, act: () => unknown, usable = true): TemplateResult {
  return html`<button type="button" class=${name === "play" || name === "pause" ? "primary" : name} title=${label} aria-disabled=${!usable}
    @click=${() => usable && act()}>${icon(name)}<span>${label}</span></button>`;
}

/** Where steps take different times, the speed is told as a multiple of the `usual` one. */
export function speedControl(state: State, usual?: number): TemplateResult {
  const { speed } = state.settings;
  const change = (to: number): void => state.set({ speed: speedAttribute(to) });
  const [sign, unit] = usual ? ["×", "times the usual pace"] : ["/s", "steps a second"];
  const figure = number(speed / (usual ?? 1));
  const [text, spoken] = Number.isFinite(speed)
    ? [figure + sign, `${figure} ${unit}`]
    : ["max", "as fast as the solver goes"];
  return html`<label class="speed">Speed <input type="range" aria-label="Speed" min="0" max=${SPEEDS.length - 1} aria-valuetext=${spoken}
    .value=${live(String(speedIndex(speed)))} @input=${(event: Event) => change(SPEEDS[Number(inputValue(event))] ?? 2)}
    ><span title=${spoken}>${text}</span></label>`;
}

/** The menu of step sizes, from their meanings. */
export function detailControl(state: State, meanings: Record<string, string>, chosen: string): TemplateResult {
  return html`<span class="explained">
    <label for="detail">Detail</label>
    <select id="detail" aria-describedby="step-meaning" @change=${(event: Event) => state.set({ "step-size": inputValue(event) })}
      >${options(new Set(Object.keys(meanings)).entries(), chosen)}</select>
    <span class="tip" id="step-meaning" role="tooltip">${Object.entries(meanings).map(([size, meaning]) => html`<b>${size}</b>: ${meaning}.<br>`)}</span>
  </span>`;
}

export function playbackButtons(state: State, begun: boolean, running: boolean): TemplateResult {
  const { transport, clock } = state;
  const { playing } = transport;
  const busy = clock.job !== undefined && !playing;
  return html`<div class="buttons" role="group" aria-label="Playback">
    ${button("restart", "Restart", () => transport.seek(0), begun)}
    ${button("back", "Back", () => transport.back(), begun)}
    ${playing ? button("pause", "Pause", () => transport.pause()) : button("play", "Play", () => transport.play())}
    ${button("step", "Step", () => transport.step(), running)}
    ${busy ? button("stop", "Stop", () => transport.pause()) : state.allows("seek") ? button("finish", "Finish", () => transport.finish(), running) : nothing}
  </div>`;
}

/** The menu at the end of the toolbar: an element's own items, and those that all have. */
export function moreMenu(state: State, items: Content[], view: Content, showHelp: () => void): TemplateResult {
  const switchTheme = (event: Event): void => {
    const [red = 0] = getComputedStyle(event.currentTarget as Element).color.match(/[\d.]+/g) ?? [];
    state.set({ theme: Number(red) > 128 ? "light" : "dark" });
  };
  return menu(
    "more",
    "More",
    html`<div>${items}</div>
    <div>${lectureItems(state)}</div>
    <div>
      ${view}${menuItem("Light or dark", switchTheme)}
      ${document.fullscreenEnabled ? menuItem("Full screen", () => toggleFullScreen(state)) : nothing}
      ${menuItem("Legend and keys", showHelp)}
    </div>`,
  );
}

/** A phone has room for it only in the menu. Gives the button, and the item. */
export function shareControls(open: (() => void) | undefined): [Content, Content] {
  if (!open) return [nothing, nothing];
  return [
    html`<button type="button" class="wide-only" @click=${open}>Share</button>`,
    menuItem("Share", open, "narrow-only"),
  ];
}

export function checkbox(label: string, checked: boolean, flip: () => void): TemplateResult {
  return html`<label class="item"><input type="checkbox" .checked=${live(checked)} @change=${flip}>${label}</label>`;
}
