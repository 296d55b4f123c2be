// From the solver to the page that checks a log. This is all of the checker that the elements' script holds.
import { OPTION_NAMES } from "../engine/options.js";
import { PICTURE_ATTRIBUTES } from "../player/settings.js";
import { LONGEST_ADDRESS } from "../shell/address.js";
import { writeLink } from "../shell/link.js";
import { keep } from "../shell/session.js";
import type { Host } from "../shell/state.js";

/** Where the text of a log waits, through a reload or a change of page. */
export const STORED_LOG = "arcstep-log";

/** A hint for a text that is no puzzle. The checker alone decides what is a step. */
export function looksLikeLog(input: string | Uint8Array): boolean {
  const start = input.slice(0, 5000);
  const text = typeof start === "string" ? start : new TextDecoder().decode(start);
  return /\b(assign|undo|revis)\w*[ :(]|^\s*\S+ ?= ?\w+\s*$/im.test(text);
}

const CARRIED: readonly string[] = ["puzzle", "label", "theme", ...PICTURE_ATTRIBUTES, ...OPTION_NAMES];

/** Opens it on an element's puzzle, and on its algorithm if one has been chosen. */
export function openChecker(host: Host, log?: string): void {
  if (log) keep(STORED_LOG, log);
  const theme = host.getAttribute("theme");
  const moment = Object.entries({ ...host.moment, ...(theme && { theme }) });
  const link = writeLink(Object.fromEntries(moment.filter(([name]) => CARRIED.includes(name))));
  location.assign(`check.html${link.length > LONGEST_ADDRESS ? "" : link}`);
  // A change of the fragment alone would not read the log.
  if (host.localName === "arcstep-check") location.reload();
}
