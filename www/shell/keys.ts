// Keyboard shortcuts. They work only while the focus is inside the element.
import { html, type TemplateResult } from "lit";
import { type Lock, SPEEDS, speedAttribute, speedIndex } from "./settings.js";
import type { State } from "./state.js";

export interface Shortcut<Target = State> {
  keys: string[];
  /** As the help lists them. */
  shown: string;
  does: string;
  lock?: Lock;
  act(state: Target, key: string): unknown;
}

/** Stops at the ends. */
export function shift<T>(list: readonly T[], index: number, by: number): T {
  return list[Math.max(0, Math.min(index + by, list.length - 1))] as T;
}

export function toggleFullScreen({ host }: State): void {
  // A browser may refuse, and then there is nothing to do.
  (host.matches(":fullscreen") ? document.exitFullscreen() : host.requestFullscreen?.())?.catch(() => {});
}

export const PLAYBACK_SHORTCUTS: readonly Shortcut[] = [
  { keys: [" ", "k"], shown: "Space, K", does: "Play or pause", lock: "playback", act: (p) => p.transport.toggle() },
  {
    keys: ["ArrowRight", "PageDown", "."],
    shown: "→, Page Down",
    does: "Step. In a tour, Page Down goes to the next pin",
    lock: "playback",
    act: (p) => p.transport.step(),
  },
  {
    keys: ["ArrowLeft", "PageUp", ","],
    shown: "←, Page Up",
    does: "Back",
    lock: "playback",
    act: (p) => p.transport.back(),
  },
  { keys: ["Home"], shown: "Home", does: "Restart", lock: "playback", act: (p) => p.transport.seek(0) },
  { keys: ["End"], shown: "End", does: "Finish", lock: "seek", act: (p) => p.transport.finish() },
  {
    keys: ["-", "+", "="],
    shown: "−, +",
    does: "Slower, faster",
    lock: "speed",
    act: (p, key) =>
      p.set({ speed: speedAttribute(shift(SPEEDS, speedIndex(p.settings.speed), key === "-" ? -1 : 1)) }),
  },
  { keys: ["f"], shown: "F", does: "Full screen", act: toggleFullScreen },
];

/** Whether the focused control has a use of its own for this key. */
function isNative(target: Element, key: string): boolean {
  if (target.closest("dialog, textarea, input:not([type=range], [type=checkbox])")) return true;
  // A clicker must go on working after the presenter has used a menu or a slider.
  if (key.startsWith("Page")) return false;
  if (target.matches("select")) return true;
  if (target.matches("input[type=range]:not(.scrubber)")) return /^(Arrow|Home|End)/.test(key);
  return key === " " && target.matches("button, input[type=checkbox], summary");
}

/** Offers a key that the focused control has no use for. `use` tells whether it took it. */
export function offerKey(event: KeyboardEvent, use: (key: string) => boolean): void {
  const altGraph = event.getModifierState("AltGraph");
  if (event.metaKey || ((event.ctrlKey || event.altKey) && !altGraph)) return;
  if (!event.defaultPrevented && !isNative(event.target as Element, event.key)) {
    if (!use(event.key)) return;
    event.preventDefault();
  }
  // The host page cannot see which of our controls has the focus, and would take the key for its own shortcut.
  event.stopPropagation();
}

/** Tells whether the key is a shortcut, and not locked. */
export function press<Target extends State>(
  state: Target,
  shortcuts: readonly Shortcut<Target>[],
  key: string,
): boolean {
  const shortcut = shortcuts.find(({ keys, lock }) => keys.includes(key) && (!lock || state.allows(lock)));
  shortcut?.act(state, key);
  return shortcut !== undefined;
}

/** The entries of a description list, for those that are not locked. */
export function listShortcuts<Target extends State>(
  state: Target,
  shortcuts: readonly Shortcut<Target>[],
): TemplateResult[] {
  const usable = shortcuts.filter(({ lock }) => !lock || state.allows(lock));
  const pinning = state.shows("toolbar") && state.allows("share") ? [{ shown: "M", does: "Pin this moment" }] : [];
  return [...usable, ...pinning].map(({ shown, does }) => html`<dt>${shown}</dt><dd>${does}</dd>`);
}
