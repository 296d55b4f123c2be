// Presenting: what a lecturer does with any element in front of a hall. styles/present.css does the layout.
import { html, nothing } from "lit";
import { offerKey } from "./keys.js";
import { menuItem } from "./menu.js";
import type { Content } from "./parts.js";
import type { State } from "./state.js";
import { editTour, pinThisMoment } from "./tour/editor.js";
import { tourButtons } from "./tour/strip.js";

/** Milliseconds for which the controls stay after the pointer has moved. */
const AWAKE = 2500;
const timers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

export function wake({ currentTarget }: Event): void {
  const frame = currentTarget as Element;
  if (!frame.hasAttribute("data-present")) return;
  frame.toggleAttribute("data-awake", true);
  clearTimeout(timers.get(frame));
  timers.set(
    frame,
    setTimeout(() => frame.removeAttribute("data-awake"), AWAKE),
  );
}

function start(state: State): void {
  const { host } = state;
  state.set({ present: "" });
  host.focus({ preventScroll: true });
  if (host.matches(":fullscreen")) return;
  // The Escape that ends full screen never reaches the page. Where full screen is refused, the element's box will do.
  const ended = (): void => {
    if (host.matches(":fullscreen")) return;
    host.removeEventListener("fullscreenchange", ended);
    stop(state);
  };
  host.requestFullscreen?.().then(
    () => host.addEventListener("fullscreenchange", ended),
    () => {},
  );
}

function stop(state: State): void {
  const { host } = state;
  state.set({ present: undefined });
  host.focus({ preventScroll: true });
  if (host.matches(":fullscreen")) host.ownerDocument.exitFullscreen().catch(() => {});
}

/** Without the toolbar there would be no way back. */
const mayStop = (state: State): boolean => state.settings.present !== undefined && state.shows("toolbar");
const mayPin = (state: State): boolean => state.shows("toolbar") && state.allows("share");

/** For the toolbar's menu. */
export function lectureItems(state: State): Content[] {
  return [
    menuItem("Present", () => start(state)),
    mayPin(state) ? menuItem("Pin this moment", () => pinThisMoment(state)) : nothing,
    mayPin(state) && state.tour.pins.length ? menuItem("Edit the tour", () => editTour(state)) : nothing,
  ];
}

/** Stands in for the toolbar. */
export function presenterBar(state: State): Content {
  const { present } = state.settings;
  if (!present) return nothing;
  const flip = (): void => state.set({ present: present === "bare" ? "" : "bare" });
  return html`<div class="presenter">
    ${tourButtons(state)}
    <label><input type="checkbox" .checked=${present !== "bare"} @change=${flip}>Panel</label>
    ${mayStop(state) ? html`<button type="button" @click=${() => stop(state)}>Stop presenting</button>` : nothing}
  </div>`;
}

/** Before the element's own keys: in a tour, a clicker goes from pin to pin. Tells whether it took the key. */
export function clickerKey(state: State, event: KeyboardEvent): boolean {
  const { tour, settings, host } = state;
  if (event.key !== "PageDown" && event.key !== "PageUp") return false;
  offerKey(event, (key) => {
    // A control that kept the focus would stay in view.
    if (settings.present) host.focus({ preventScroll: true });
    tour.go(key === "PageDown" ? tour.next : tour.previous);
    return tour.pins.length > 0;
  });
  return event.defaultPrevented;
}

/** After the element's own keys, which may have a use for the same ones. */
export function lectureKey(state: State, event: KeyboardEvent): void {
  offerKey(event, (key) => {
    if (key === "m" && mayPin(state)) pinThisMoment(state);
    else if (key === "Escape" && mayStop(state)) stop(state);
    else return false;
    return true;
  });
}
