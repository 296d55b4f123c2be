// The entry of dist/arcstep-search.js: defines the elements of state-space search.
import { ArcstepSearch } from "./search/element.js";
import { ArcstepSearchRace } from "./search/race.js";

export type { SearchStepDetail } from "./search/element.js";
export type { SearchLaneResult } from "./search/race.js";
export type { ArcstepSearch, ArcstepSearchRace };

// A page may load the script twice.
if (!customElements.get("arcstep-search")) customElements.define("arcstep-search", ArcstepSearch);
if (!customElements.get("arcstep-search-race")) customElements.define("arcstep-search-race", ArcstepSearchRace);
