// Where an element's puzzle comes from: `puzzle`, the file that `src` names, or its own content.
import { messageOf } from "./errors.js";

/** A child of this name belongs to the tour, and not to the puzzle. */
export const PIN_TAG = "arcstep-pin";

export class Source {
  /** Of `puzzle` and `src`, the one that was set last. */
  #preferred = "puzzle";
  #download: Download | undefined;

  /** `checkSize` throws for a file of too many bytes. */
  constructor(
    private readonly arrived: () => void,
    private readonly checkSize: (bytes: number) => void,
  ) {}

  /** Resolves when no file is on its way. */
  get settled(): Promise<void> | undefined {
    return this.#download?.settled;
  }

  /** Is told of each attribute that changes. */
  note(host: Element, name: string): void {
    if ((name === "puzzle" || name === "src") && host.hasAttribute(name)) this.#preferred = name;
  }

  /** Nothing while a file is on its way. */
  read(host: Element): string | ArrayBuffer | undefined {
    const [text, src] = [host.getAttribute("puzzle"), host.getAttribute("src")];
    const wanted = !text || this.#preferred === "src" ? src : null;
    if (wanted !== this.#download?.src) this.forget();
    if (wanted) this.#download ??= new Download(wanted, this.arrived, this.checkSize);
    return this.#download ? this.#download.bytes : text || contentOf(host);
  }

  forget(): void {
    this.#download?.abort();
    this.#download = undefined;
  }
}

class Download {
  /** Resolves once it has arrived, failed or been given up. */
  readonly settled: Promise<void>;
  readonly #abort = new AbortController();
  #bytes: ArrayBuffer | undefined;
  #error: Error | undefined;

  constructor(
    readonly src: string,
    arrived: () => void,
    private readonly checkSize: (bytes: number) => void,
  ) {
    this.settled = this.#fetch().then(() => (this.#abort.signal.aborted ? undefined : arrived()));
  }

  /** Nothing while it is on its way. Throws if it has failed. */
  get bytes(): ArrayBuffer | undefined {
    if (this.#error) throw this.#error;
    return this.#bytes;
  }

  abort(): void {
    this.#abort.abort();
  }

  async #fetch(): Promise<void> {
    try {
      const response = await fetch(this.src, { signal: this.#abort.signal });
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      this.checkSize(Number(response.headers.get("content-length")));
      this.#bytes = await response.arrayBuffer();
    } catch (error) {
      const hint =
        location.protocol === "file:"
          ? " A page opened as a file cannot load others: put the text in the element."
          : "";
      this.#error = new Error(`"${this.src}" could not be loaded (${messageOf(error)}).${hint}`);
    }
  }
}

/** The element's own text, with the lines that an editor or Markdown has turned into `<br>` and `<p>`. */
function contentOf(host: Element): string {
  const text = textIn(host);
  return text.trim() ? text : "";
}

export function textIn(parent: Element): string {
  const texts = [...parent.childNodes].map((node) => {
    if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.nodeValue : "";
    const child = node as Element;
    if (child.localName === PIN_TAG) return "";
    // HTML takes `A<B` for the start of a tag, and the words after it for attributes. That constraint would be lost.
    const swallowed = [...child.attributes].some(({ name, value }) => !value && !/^(hidden$|data-)/.test(name));
    if (swallowed || !/^(script|pre|code|span|div|p|br)$/.test(child.localName)) {
      const advice = 'Write < as &lt;, or put the text in <script type="text/plain">.';
      throw new Error(`Part of the element's content was read as the HTML tag <${child.localName}>. ${advice}`);
    }
    if (child.localName === "br") return node.nextSibling?.nodeValue?.startsWith("\n") ? "" : "\n";
    return /^(div|p)$/.test(child.localName) ? `${textIn(child)}\n` : textIn(child);
  });
  return texts.join("");
}
