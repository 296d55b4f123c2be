// Taking a problem that is pasted or dropped anywhere on an element.
import type { State } from "./state.js";

export abstract class Intake {
  constructor(private readonly state: State) {}

  /** Is given files, or else a text. */
  protected abstract receive(text: string, files: File[]): void;

  get #allowed(): boolean {
    return this.state.allows("puzzle") && this.state.shows("toolbar");
  }

  readonly paste = (event: ClipboardEvent): void => {
    if ((event.target as Element).closest("input, textarea") || !this.#allowed) return;
    this.#take(event, event.clipboardData);
  };

  readonly dragover = (event: DragEvent): void => {
    if (this.#allowed) event.preventDefault();
  };

  readonly drop = (event: DragEvent): void => {
    const intoField = (event.target as Element).closest("input, textarea") && !event.dataTransfer?.files.length;
    if (this.#allowed && !intoField) this.#take(event, event.dataTransfer);
  };

  #take(event: Event, data: DataTransfer | null): void {
    // A spreadsheet puts a picture of its cells beside their text, and a file manager a path beside its file.
    const text = data?.getData("text/plain") ?? "";
    const files = [...(data?.files ?? [])].filter(({ type }) => !(text && type.startsWith("image/")));
    if (files.length === 0 && !text) return;
    event.preventDefault();
    this.receive(text, files);
  }
}
