// A moment as a URL fragment: `#v=1&sum=1b2c3d4&puzzle=evil&position=16240`.
//
// Links stay in course pages for years, so what version 1 means is fixed. tests/browser/links.spec.ts pins it.

/** The attributes that open one state of an element. */
export type Moment = Record<string, string>;

const VERSION = "1";

/**
 * What mail programs and editors do to a link, undone one after another: wrapping it, escaping it as HTML, taking in
 * the punctuation after it, and escaping it a second time. The sum tells when it is whole again.
 */
const REPAIRS: ((text: string) => string)[] = [
  (text) => text,
  (text) => text.replace(/\s/g, "").replace(/&(amp;|amp%3B|#0?38;)+/gi, "&"),
  (text) => text.replace(/([.,;:!?)\]>"'/]|%3E|%22)+$/i, ""),
  (text) => (text.includes("&") ? text.replaceAll("%25", "%") : (new URLSearchParams(`=${text}`).get("") ?? "")),
];

/** FNV-1a, of the names and values themselves: how they are escaped may change on the way. */
export function checksum(pairs: Iterable<[string, string]>): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode([...pairs].flat().join("\0"))) hash = Math.imul(hash ^ byte, 0x1000193);
  return (hash >>> 0).toString(36);
}

/** The fragment, with its `#`. The sum comes first, so that a link that is cut short still has it. */
export function writeLink(moment: Moment): string {
  const pairs = new URLSearchParams(moment);
  // Markdown reads `*` and `_` as emphasis, and mail programs leave punctuation at the end out of a link.
  const text = String(pairs).replace(/[*_]|[-.+]$/g, (sign) => {
    return `%${(sign === "+" ? 32 : sign.charCodeAt(0)).toString(16).toUpperCase()}`;
  });
  return `#v=${VERSION}&sum=${checksum(pairs)}${text && "&"}${text}`;
}

/**
 * The moment in a fragment, or nothing if the fragment is no link. `names` are the attributes that it may set.
 * A link written by hand needs neither `v` nor `sum`. Throws an error that is fit to show.
 */
export function readLink(fragment: string, names: readonly string[]): Moment | undefined {
  const text = fragment.replace(/^#/, "");
  if (!/=|%3D|^v$/i.test(text)) return undefined;
  const pairs = verified(text);
  const moment: Moment = {};
  for (const [name, value] of pairs) {
    // A link must not make the page fetch from an address of the link's choosing.
    if (name === "src") throw new Error('A link cannot load a file with "src". Put the text itself in "puzzle".');
    if (!names.includes(name)) {
      const cause = "It is damaged, or was made for another page or by a newer arcstep.";
      throw new Error(`This link sets "${name.slice(0, 40)}", which is unknown here. ${cause}`);
    }
    if (name in moment) throw new Error(`This link sets "${name}" twice.`);
    moment[name] = value;
  }
  return moment;
}

function verified(text: string): URLSearchParams {
  const version = /(?:^|&)v=(\d+)(&|$)/.exec(text)?.[1] ?? VERSION;
  if (version !== VERSION) {
    throw new Error(`This link is of version ${version}, and this copy of arcstep reads version ${VERSION}.`);
  }
  const summed = /(^|&|;|%3B|%26)sum(=|%3D|$)/i.test(text);
  let repaired = summed ? text : text.replaceAll("&amp;", "&");
  for (const repair of REPAIRS) {
    repaired = repair(repaired);
    const pairs = new URLSearchParams(repaired);
    const sum = pairs.get("sum");
    pairs.delete("v");
    pairs.delete("sum");
    if (summed ? sum === checksum(pairs) : String(pairs) && !/^v=1&su?$/.test(text)) return pairs;
    if (!summed) break;
  }
  const advice = summed ? ' If you changed it yourself, take out its "sum=…" part.' : "";
  throw new Error(`This link is damaged: part of it is missing or has changed. Copy the whole link again.${advice}`);
}
