import { LitElement, type TemplateResult } from "lit";
import { wholeNumber } from "../api/count.js";
import type { Guest } from "./guest.js";
import { PREVIEW } from "./session.js";
import type { State } from "./state.js";

export interface Frame {
  render(): TemplateResult;
  /** Does what needs the rendered page. */
  rendered(): void;
}

/** Each method that moves resolves when the move is done or has been stopped, and may be called before `ready`. */
export abstract class ShellElement extends LitElement {
  protected static attributeNames: readonly string[] = [];

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit prepares each subclass when this is first read.
    return [...super.observedAttributes, ...this.attributeNames];
  }

  protected abstract readonly guest: Guest<State>;
  protected abstract readonly frame: Frame;
  #reportedError: string | undefined;

  // Sends the events for what has changed since the last rendering.
  protected abstract report(): void;

  /** Resolves once the element is in a page, the solver is loaded and the attributes have been read. It never rejects. */
  get ready(): Promise<void> {
    return this.guest.ready;
  }

  get playing(): boolean {
    return this.guest.sync().transport.playing;
  }

  /** The attributes that open this same moment in another element of its kind, with its tour. */
  get moment(): Record<string, string> {
    const { moment, tour } = this.guest.sync();
    return { ...moment, ...tour.attributes } as Record<string, string>;
  }

  /** Resolves as soon as it plays. */
  play(): Promise<void> {
    return this.guest.whenReady(({ transport }) => void transport.play());
  }

  /** Stops playing, seeking or finishing. */
  pause(): Promise<void> {
    return this.guest.whenReady(({ transport }) => transport.pause());
  }

  step(): Promise<void> {
    return this.guest.whenReady(({ transport }) => transport.step());
  }

  back(): Promise<void> {
    return this.guest.whenReady(({ transport }) => transport.back());
  }

  seek(goal: number): Promise<void> {
    return this.guest.whenReady(({ transport, progress }) => transport.seek(wholeNumber(`the ${progress}`, goal)));
  }

  restart(): Promise<void> {
    return this.seek(0);
  }

  finish(): Promise<void> {
    return this.seek(Number.POSITIVE_INFINITY);
  }

  /** Gives it the keyboard. */
  override focus(options?: FocusOptions): void {
    this.renderRoot.querySelector<HTMLElement>(".frame")?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const { state } = this.guest;
    // The run may have moved since its progress was last set to this same value.
    if (old !== value || name === state.progress) state.invalidate(name);
  }

  adoptedCallback(): void {
    this.guest.restyle(String((this.constructor as typeof LitElement).styles));
  }

  protected emit(name: string, detail: object): void {
    if (this.hasAttribute(PREVIEW)) return;
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }

  protected override render(): TemplateResult {
    return this.frame.render();
  }

  protected override updated(): void {
    const [{ error }, reported] = [this.guest.state, this.#reportedError];
    this.frame.rendered();
    this.guest.state.tour.dialogs.rendered();
    this.#reportedError = error;
    if (error !== undefined && error !== reported) this.emit("arcstep-error", { message: error });
    this.report();
  }
}
