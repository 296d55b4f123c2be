import { OPTION_NAMES } from "../engine/options.js";
import { PICTURE_ATTRIBUTES, PUZZLE_ATTRIBUTES } from "../player/settings.js";

/** What the student has said of how the log is written. */
export const NOTATION_ATTRIBUTES = ["naming", "first-value"] as const;

/** The log itself is in no attribute, so that it never reaches an address. */
export const CHECK_ATTRIBUTES = [
  ...PUZZLE_ATTRIBUTES,
  ...PICTURE_ATTRIBUTES,
  ...OPTION_NAMES,
  ...NOTATION_ATTRIBUTES,
  "speed",
  "theme",
  "panel",
  "present",
];
