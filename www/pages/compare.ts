// Experiments. The address says which: a ready-made one, as in compare.html#shuffles, or the user's own.
import { Page } from "../compare/page.js";
import { loadEngine } from "../engine/load.js";
import { messageOf } from "../shell/errors.js";

const form = document.querySelector("form");
const progress = document.getElementById("progress");
const report = document.getElementById("report");

if (form && progress && report) {
  loadEngine().then(
    () => {
      const page = new Page({ form, progress, report });
      addEventListener("hashchange", () => page.openAddress());
      page.openAddress();
    },
    (error) => {
      progress.className = "problem";
      progress.textContent = messageOf(error);
    },
  );
}
