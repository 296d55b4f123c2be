// The attributes of <arcstep-race>.

import { PICTURE_ATTRIBUTES, PUZZLE_ATTRIBUTES } from "../player/settings.js";
import { DISPLAY_ATTRIBUTES } from "../shell/settings.js";

export const MEASURES = ["assignments", "checks"] as const;
export type Measure = (typeof MEASURES)[number];

/** In units a second. */
export const DEFAULT_SPEEDS = { assignments: "4", checks: "1000" };

/** A change to any of these starts another race. */
export const COURSE_ATTRIBUTES = [...PUZZLE_ATTRIBUTES, "lanes", "by"] as const;
export const RACE_ATTRIBUTES = [...COURSE_ATTRIBUTES, ...PICTURE_ATTRIBUTES, "work", ...DISPLAY_ATTRIBUTES] as const;
