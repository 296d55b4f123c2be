// The player's own keys.
import { offerKey, PLAYBACK_SHORTCUTS, press, type Shortcut, shift } from "../shell/keys.js";
import type { Player } from "./player.js";
import { DETAILS } from "./settings.js";
import type { Landmark } from "./transport.js";

function skipping(key: string, to: Landmark, does: string): Shortcut<Player> {
  const capital = key.toUpperCase();
  const act = (player: Player, pressed: string): unknown => player.transport.skip(to, pressed === key);
  return {
    keys: [key, capital],
    shown: `${capital}, Shift+${capital}`,
    does: `Next, previous ${does}`,
    lock: "seek",
    act,
  };
}

export const SHORTCUTS: readonly Shortcut<Player>[] = [
  ...PLAYBACK_SHORTCUTS,
  {
    keys: ["[", "]"],
    shown: "[, ]",
    does: "Coarser, finer steps",
    lock: "step-size",
    act: (p, key) => p.set({ "step-size": shift(DETAILS, DETAILS.indexOf(p.detail), key === "]" ? 1 : -1) }),
  },
  skipping("p", "pruning", "pruning"),
  skipping("g", "guess", "guess"),
  skipping("b", "backtrack", "backtrack"),
  skipping("c", "change", "change to the selection"),
  {
    keys: ["h"],
    shown: "H",
    does: "Heat map of domain sizes",
    act: (p) => p.set({ heat: p.settings.heat ? undefined : "" }),
  },
];

export function handleKey(player: Player, event: KeyboardEvent): void {
  offerKey(event, (key) => {
    if (key !== "Escape" || (player.selection.focus ?? player.selection.pointed) === undefined) {
      return !player.mode && press(player, SHORTCUTS, key);
    }
    player.select({ focus: undefined, why: undefined, pointed: undefined });
    return true;
  });
}
