import { PICTURE_ATTRIBUTES, PUZZLE_ATTRIBUTES } from "../player/settings.js";
import { raceAttributes } from "./settings.js";

/** Of <arcstep-race>. The pages need them without the solver. */
export const RACE_ATTRIBUTES = raceAttributes([...PUZZLE_ATTRIBUTES, ...PICTURE_ATTRIBUTES]);
