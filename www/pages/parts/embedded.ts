import { type Addressed, followAddress } from "../../shell/address.js";
import { followTheme } from "./theme.js";

/** Runs a page for an iframe. It never writes its address, so a course page always opens at the lecturer's moment. */
export function runEmbedded(element: Addressed["element"] | null, names: readonly string[]): void {
  const problem = document.querySelector<HTMLElement>(".problem");
  if (!element || !problem) return;
  followTheme(element);
  followAddress({
    element,
    names,
    // Beside the lecturer's words, some other puzzle would mislead.
    complain(message) {
      Object.assign(problem, { textContent: message ?? "", hidden: !message });
      element.hidden = Boolean(message);
    },
  });
}
