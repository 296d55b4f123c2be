// The content of the Share dialog, for any of the elements.
import { html, nothing, type TemplateResult } from "lit";
import { messageOf } from "../shell/errors.js";
import { type Moment, writeLink } from "../shell/link.js";
import { inputValue, number } from "../shell/parts.js";
import { keep, keeps, recall } from "../shell/session.js";
import { isPrivate, siteAt } from "../shell/site.js";
import { elementSnippet, iframeSnippet, wholePage } from "./markup.js";

export interface Saved {
  /** The end of the file's name, such as `.svg`. */
  ending: string;
  content: Blob;
  /** What the user should know about it. */
  remark?: string;
}

/** Makes a file. Slow work tells how far it is, and gives nothing once the signal aborts. */
export type Maker = (signal: AbortSignal, tell: (progress: string) => void) => Promise<Saved | undefined>;

export interface Downloads {
  label: string;
  hint: string;
  formats: Record<string, Maker>;
}

export interface Subject {
  /** Its `site` attribute says where our pages are. */
  host: HTMLElement & { requestUpdate(): void; readonly moment: Moment };
  /** The pages that open its links: the one with our header, and the one for an iframe. */
  pages: [app: string, embed: string];
  title(): string;
  moment(): Moment;
  /** Checkboxes, each with the attributes that it adds. */
  variants: Record<string, Moment>;
  downloads: Downloads[];
}

/** Some mail programs and course sites cut links longer than this. */
const SAFE_LENGTH = 2000;

/** The address that the user has given. */
let typedSite = "";
const STORED = "arcstep-site";

const typed = (): URL | undefined =>
  siteAt(/^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/.test(typedSite) ? `https://${typedSite}` : typedSite);

export class ShareDialog {
  readonly #chosen = new Set<string>();
  #status = "";
  #copied = "";
  #work: AbortController | undefined;

  constructor(private readonly subject: Subject) {
    if (keeps(subject.host)) typedSite ||= String(recall(STORED) ?? "");
  }

  /** Gives up the file that is being made. */
  readonly stop = (): void => {
    this.#work?.abort();
    this.#work = undefined;
    this.#say("");
  };

  render(): TemplateResult {
    const { host, pages, variants, downloads } = this.subject;
    const title = this.subject.title();
    const given = host.getAttribute("site");
    const known = given === null ? undefined : siteAt(given, host.baseURI);
    const site = typed() ?? known;
    const { tour } = host.moment;
    const moment: Moment = Object.assign(
      tour ? { tour } : this.subject.moment(),
      ...[...this.#chosen].map((name) => variants[name]),
    );
    const fragment = writeLink(moment);
    const [link, embed] = pages.map((page) => site && site + page + fragment);
    // The copy gives links of its own, if there is a place for them to lead to.
    const copy = site && !isPrivate(site) ? { ...moment, site: site.href } : moment;
    const page: Maker = async () => ({ ending: ".html", content: new Blob([wholePage(title, host.localName, copy)]) });
    const length = link?.length ?? 0;
    return html`<div class="share">
      <p class="whole">${title}</p>
      ${known && !isPrivate(known) ? nothing : this.#askSite(known)}
      <div class="whole variants">${Object.keys(variants).map((name) => this.#variant(name))}</div>
      ${this.#text("Link", link, length > SAFE_LENGTH ? `${number(length)} characters, which some programs cut short. The HTML file is safer.` : "Opens this same moment.")}
      ${this.#text("Iframe", embed && iframeSnippet(embed, title), "For Canvas, Moodle and other pages that allow no scripts.")}
      ${this.#text("Element", elementSnippet(`${site ?? ""}arcstep.js`, host.localName, copy), site ? "For your own pages and slides." : "For a page that has arcstep.js beside it.")}
      ${[{ label: "Page", hint: "One file that works offline.", formats: { HTML: page } }, ...downloads].map((row) => this.#downloads(row))}
      <div class="whole status"><span role="status">${this.#status}</span>
        ${this.#work ? html`<button type="button" class="link" @click=${this.stop}>Stop</button>` : nothing}</div>
    </div>`;
  }

  #askSite(known: URL | undefined): TemplateResult {
    const type = (event: Event): void => {
      typedSite = inputValue(event).trim();
      if (keeps(this.subject.host)) keep(STORED, typedSite);
      this.#say("");
    };
    const reason = known
      ? "This copy is on your computer, where links work for you alone."
      : "A link needs a page to lead to.";
    const bad = typedSite !== "" && !typed();
    return html`<label for="site">Site</label>
      <input id="site" class="rest" inputmode="url" autocapitalize="off" placeholder="https://example.edu/arcstep/" aria-describedby="site-hint" .value=${typedSite} @input=${type}>
      <p id="site-hint" class="hint ${bad ? "problem" : ""}">${bad ? "Give the whole address, from https://" : `${reason} Enter the address where arcstep is published, or save the HTML file.`}</p>`;
  }

  #variant(name: string): TemplateResult {
    const toggle = (): void => {
      if (!this.#chosen.delete(name)) this.#chosen.add(name);
      this.#say("");
    };
    return html`<label><input type="checkbox" @change=${toggle}> ${name}</label>`;
  }

  #text(label: string, text: string | undefined, hint: string): TemplateResult | typeof nothing {
    if (!text) return nothing;
    const copy = async (event: Event): Promise<void> => {
      const field = (event.currentTarget as Element).previousElementSibling as HTMLInputElement;
      const done = await navigator.clipboard?.writeText(text).then(
        () => true,
        () => false,
      );
      // Plain HTTP and most iframes have no clipboard API.
      if (!done) field.select();
      const copied = done || document.execCommand("copy");
      this.#say(copied ? `${label} copied.` : "This page may not copy. The text is selected: press Ctrl+C or ⌘C.");
      if (copied) this.#copied = text;
    };
    return html`<label for=${label}>${label}</label>
      <input id=${label} readonly .value=${text} @focus=${(event: Event) => (event.target as HTMLInputElement).select()}>
      <button type="button" aria-label="Copy ${label.toLowerCase()}" @click=${copy}>${this.#copied === text ? "Copied" : "Copy"}</button>
      <p class="hint">${hint}</p>`;
  }

  #downloads({ label, hint, formats }: Downloads): TemplateResult {
    const button = ([name, make]: [string, Maker]): TemplateResult =>
      html`<button type="button" aria-label="Save ${name}" @click=${() => this.#save(make)}>${name}</button>`;
    return html`<b>${label}</b><div class="rest">${Object.entries(formats).map(button)}<span class="small">${hint}</span></div>`;
  }

  async #save(make: Maker): Promise<void> {
    this.stop();
    const work = new AbortController();
    this.#work = work;
    const stem =
      this.subject
        .title()
        .toLowerCase()
        .replace(/(\d),(?=\d)/g, "$1")
        .match(/[\p{L}\d]+/gu) ?? [];
    const status = await make(work.signal, (progress) => this.#say(progress)).then((saved) => {
      if (!saved || work.signal.aborted) return "";
      const download = stem.join("-").slice(0, 80) + saved.ending;
      const href = URL.createObjectURL(saved.content);
      Object.assign(document.createElement("a"), { href, download }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      // A sandbox drops a download without a word.
      const sandboxed = origin === "null" && top !== self;
      return `${sandboxed ? "If no file arrives, this frame forbids downloads: open the link in a tab of its own." : `Saved ${download}.`} ${saved.remark ?? ""}`;
    }, messageOf);
    if (work.signal.aborted) return;
    this.#work = undefined;
    this.#say(status);
  }

  #say(status: string): void {
    [this.#status, this.#copied] = [status, ""];
    this.subject.host.requestUpdate();
  }
}
