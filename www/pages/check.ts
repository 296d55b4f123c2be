// Check my work: a student's own log, held against the rules.
import { CHECK_ATTRIBUTES } from "../check/attributes.js";
import { ArcstepCheck } from "../check/element.js";
import { runApp } from "./parts/app.js";

customElements.define("arcstep-check", ArcstepCheck);
const checker = document.querySelector<ArcstepCheck>("arcstep-check");
if (checker) runApp(checker, CHECK_ATTRIBUTES, () => (checker.hasPuzzle ? checker.moment : undefined));
