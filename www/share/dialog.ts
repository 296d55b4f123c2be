// The content of the Share dialog, for any of the elements.
import { html, nothing, type TemplateResult } from "lit";
import { messageOf } from "../shell/errors.js";
import { copyField, fileStem, saveFile } from "../shell/files.js";
import { type Moment, writeLink } from "../shell/link.js";
import { inputValue, number } from "../shell/parts.js";
import { keep, keeps, recall } from "../shell/session.js";
import { isPrivate, siteAt } from "../shell/site.js";
import { tabsIn } from "../shell/tabs.js";
import { firstMoment, puzzleName } from "../shell/tour/pins.js";
import { Forms, type Shapes } from "./forms.js";
import { elementSnippet, iframeSnippet, wholePage } from "./markup.js";
import { Preview } from "./preview.js";
import { scormPackage } from "./scorm/package.js";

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

export interface Subject extends Shapes {
  /** Its `site` attribute says where our pages are. */
  host: HTMLElement & { requestUpdate(): void; readonly moment: Moment };
  /** The pages that open its links: the one with our header, and the one for an iframe. */
  pages: [app: string, embed: string];
  /** The file that defines the element. */
  script: string;
  /** What is being solved and how, and where the run stands. */
  title(): string;
  place?(): string;
  moment(): Moment;
  downloads: Downloads[];
  /** Where questions on this run can be printed. */
  worksheet?: string | undefined;
}

/** Some mail programs and course sites cut links longer than this. */
const SAFE_LENGTH = 2000;

/** The address that the user has given. */
let typedSite = "";
const STORED = "arcstep-site";

const typed = (): URL | undefined =>
  siteAt(/^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/.test(typedSite) ? `https://${typedSite}` : typedSite);

export class ShareDialog {
  readonly #forms: Forms;
  readonly #preview: Preview;
  #status = "";
  #copied = "";
  #work: AbortController | undefined;

  constructor(private readonly subject: Subject) {
    const { host } = subject;
    this.#forms = new Forms(subject, subject.moment(), host.moment.tour, tabsIn(host), () => this.#say(""));
    this.#preview = new Preview(host.localName);
    if (keeps(host)) typedSite ||= String(recall(STORED) ?? "");
  }

  /** Gives up the file that is being made. */
  readonly stop = (): void => {
    this.#work?.abort();
    this.#work = undefined;
    this.#say("");
  };

  render(): TemplateResult {
    const { host, pages, script, downloads, worksheet } = this.subject;
    const [title, { chosen, whole, embedded, height }] = [this.#title, this.#forms];
    const given = host.getAttribute("site");
    const known = given === null ? undefined : siteAt(given, host.baseURI);
    const site = typed() ?? known;
    const link = site && site + pages[0] + writeLink(whole);
    const iframe = site && iframeSnippet(site + pages[1] + writeLink(embedded), title, height);
    // A copy gives links of its own, if there is a place for them to lead to.
    const home: Moment = site && !isPrivate(site) ? { site: site.href } : {};
    const element = elementSnippet(`${site ?? ""}${script}`, host.localName, { ...embedded, ...home });
    const page: Maker = async () => ({
      ending: ".html",
      content: new Blob([wholePage(title, host.localName, { ...whole, ...home })]),
    });
    const files = [
      { label: "Page", hint: "The same, as one offline file.", formats: { HTML: page } },
      ...(chosen === "Exercise" ? [this.#marks] : downloads),
    ];
    return html`<div class="share">
      <div class="shaping">${this.#forms.renderChoice()}${this.#forms.renderSettings()}</div>
      <div class="ways">
        <p class="whole">${title}</p>
        ${known && !isPrivate(known) ? nothing : this.#askSite(known)}
        ${this.#text("Iframe", iframe, "For Canvas, Moodle and other pages that allow no scripts.")}
        ${this.#text("Element", element, site ? "For your own pages and slides." : `For a page that has ${script} beside it.`)}
        ${this.#text("Link", link, this.#aboutLink(link?.length ?? 0))}
        ${files.map((row) => this.#downloads(row))}
        ${chosen === "Exercise" && worksheet ? this.#paper(worksheet) : nothing}
        <div class="whole status"><span role="status">${this.#status || nothing}</span>
          ${this.#work ? html`<button type="button" class="link" @click=${this.stop}>Stop</button>` : nothing}</div>
      </div>
      ${this.#preview.render(embedded)}
    </div>`;
  }

  get #title(): string {
    const { subject } = this;
    const { tour } = this.#forms.whole;
    // A tour may pass through several puzzles, and opens on its first.
    const first = tour ? firstMoment(tour) : undefined;
    if (first && first.puzzle !== subject.moment().puzzle) return `${puzzleName(first) || "arcstep"}, a tour`;
    const about = this.#forms.chosen === "Exercise" ? "an exercise" : tour ? "a tour" : subject.place?.();
    return about ? `${subject.title()}, ${about}` : subject.title();
  }

  #aboutLink(length: number): string {
    if (length > SAFE_LENGTH)
      return `${number(length)} characters, which some programs cut short. The HTML file is safer.`;
    if (this.#forms.chosen === "Exercise") return "Opens this exercise.";
    return `Opens ${this.#forms.whole.tour ? "the tour" : "this moment"} in the whole app.`;
  }

  get #marks(): Downloads {
    const { exercise, host } = this.subject;
    const make: Maker = async () => {
      const { embedded } = this.#forms;
      exercise?.check(embedded);
      const remark = "Upload it as it is, as a SCORM package.";
      return { ending: ".zip", content: scormPackage(this.#title, host.localName, embedded), remark };
    };
    const hint = "For the gradebook of Moodle or Canvas. Each student's id seeds the questions. A score can be forged.";
    return { label: "Marks", hint, formats: { SCORM: make } };
  }

  #paper(address: string): TemplateResult {
    return html`<b>Paper</b><div class="rest"><a href=${address} target="_blank">Worksheet</a><span class="small">Questions to print, with their answers.</span></div>`;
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

  #text(label: string, text: string | undefined, hint: string): TemplateResult | typeof nothing {
    if (!text) return nothing;
    const copy = async (event: Event): Promise<void> => {
      const field = (event.currentTarget as Element).previousElementSibling as HTMLInputElement;
      const copied = await copyField(field);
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
    const stem = fileStem(this.#title);
    const status = await make(work.signal, (progress) => this.#say(progress)).then((saved) => {
      if (!saved || work.signal.aborted) return "";
      const download = stem + saved.ending;
      saveFile(download, saved.content);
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
