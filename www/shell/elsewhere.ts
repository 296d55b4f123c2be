// The way from the app of one family of algorithms to the other's, for a text that was pasted into the wrong one.
import { html } from "lit";
import { writeLink } from "./link.js";
import type { Content } from "./parts.js";
import { keeps } from "./session.js";

/** In characters. Escaped, any such text fits in an address. */
const LONGEST = 50_000;

/** Neither script holds the other's reader, so these are only hints. */
const APPS = {
  Search: { page: "search.html", about: "a search problem", sign: /^[ \t]*(goal[ :]|h ?\()/im },
  Constraints: { page: "index.html", about: "a constraint problem", sign: /∈|≠|!=|\balldiff|^[ \t]*(var|queens) /im },
};

/** For a text that could not be read. It opens in a new tab, so that this one keeps the text whatever happens there. */
export function offerElsewhere(host: Element, text: string, name: keyof typeof APPS): Content | undefined {
  const { page, about, sign } = APPS[name];
  if (!keeps(host) || text.length > LONGEST || !sign.test(text)) return undefined;
  return html`<p>This looks like ${about}. <a href=${page + writeLink({ puzzle: text })} target="_blank">Open it under ${name}</a></p>`;
}
