// The attributes of a race.
import { DISPLAY_ATTRIBUTES } from "../shell/settings.js";

/** `described` are those that say what a family's puzzle is, and how it is drawn. */
export function raceAttributes(described: readonly string[]): string[] {
  return [...described, "lanes", "by", "work", ...DISPLAY_ATTRIBUTES];
}
