// The row above the picture, and the dialogs that it opens.
import { html, nothing, type TemplateResult } from "lit";
import { moreMenu, shareControls } from "../../shell/controls.js";
import type { Dialogs } from "../../shell/dialog.js";
import { menuItem } from "../../shell/menu.js";
import type { Content } from "../../shell/parts.js";
import type { Editor } from "../edit/editor.js";
import type { Opener } from "../open/opener.js";
import { PuzzlePicker } from "../open/picker.js";
import { practiceSwitch } from "../practice.js";
import type { Search } from "../search.js";
import { algorithmPicker, optionsForm } from "./algorithms.js";
import { help } from "./help.js";
import type { Picture } from "./picture.js";
import { share } from "./share.js";

export class Toolbar {
  readonly #puzzles: PuzzlePicker;

  constructor(
    private readonly search: Search,
    private readonly dialogs: Dialogs,
    private readonly opener: Opener,
    private readonly picture: Picture,
    private readonly editor: Editor,
  ) {
    this.#puzzles = new PuzzlePicker(search, (kind) => editor.open(kind));
  }

  showHelp(): void {
    this.dialogs.open("Legend and keys", () => help(this.search));
  }

  render(): TemplateResult {
    const { search, editor } = this;
    const shares = search.run && search.allows("share");
    const [shareButton, shareItem] = shareControls(
      shares ? () => share(search, this.dialogs, this.picture) : undefined,
    );
    const [edits, editing] = [search.run && search.allows("puzzle"), search.editor !== undefined];
    const edit = (): unknown => (editing ? editor.close() : editor.open());
    const items: Content[] = [
      search.allows("puzzle") ? menuItem("Paste or open a problem", () => this.opener.open()) : nothing,
      edits ? menuItem(editing ? "Stop editing" : "Edit the problem", edit, "narrow-only") : nothing,
      search.allows("algorithm") && search.run ? menuItem("Customize the algorithm", this.#customize) : nothing,
      shareItem,
    ];
    return html`<div class="toolbar">
      ${this.#puzzles.render()}${algorithmPicker(search, this.#customize)}
      <div class="actions">
        ${edits ? html`<button type="button" class="wide-only" aria-pressed=${editing} @click=${edit}>Edit</button>` : nothing}
        ${practiceSwitch(search, () => editing && editor.close())}${shareButton}${moreMenu(search, items, nothing, () => this.showHelp())}
      </div>
    </div>`;
  }

  readonly #customize = (): void => {
    const form = optionsForm(this.search, () => this.dialogs.close());
    this.dialogs.open("Customize the algorithm", () => form.render());
  };
}
