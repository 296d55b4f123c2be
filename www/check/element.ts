import { unsafeCSS } from "lit";
import playerStyles from "../player/styles/player.css?text";
import { type Frame, ShellElement } from "../shell/element.js";
import { Guest } from "../shell/guest.js";
import { CHECK_ATTRIBUTES } from "./attributes.js";
import checkStyles from "./check.css?text";
import { Checker } from "./checker.js";
import { CheckFrame } from "./views/frame.js";

/** The whole of check.html. It is no part of the script that other pages embed. */
export class ArcstepCheck extends ShellElement {
  static override styles = unsafeCSS(playerStyles + checkStyles);
  protected static override attributeNames = CHECK_ATTRIBUTES;

  readonly #checker = new Checker(this);
  protected readonly frame: Frame = new CheckFrame(this.#checker);
  protected readonly guest = new Guest(this.#checker);

  get hasPuzzle(): boolean {
    return this.guest.sync().blank !== undefined;
  }

  protected report(): void {}
}
