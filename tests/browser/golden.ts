// Links that are out in the world, and the states that they open. Add to links-v1.json; never change an entry.
import { readFileSync } from "node:fs";

export const readGolden = () => JSON.parse(readFileSync(new URL("links-v1.json", import.meta.url), "utf8"));

/** Runs in the page. */
export const summarize = ({ position, status, stats, event, domains }) => ({
  position,
  status,
  // Counters that were added later are no part of a pin.
  stats:
    stats &&
    ["tried", "assignments", "backtracks", "guesses", "checks", "revisions", "prunings", "repairs"]
      .map((name) => `${name} ${stats[name]}`)
      .join(" "),
  event: event?.kind,
  domainsHash: [...JSON.stringify(domains ?? [])].reduce((hash, sign) => (hash * 31 + sign.charCodeAt(0)) % 1e9, 0),
});
