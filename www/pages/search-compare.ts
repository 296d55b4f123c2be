import { Page } from "../search/compare/page.js";
import { loadEngine } from "../search/engine.js";
import { messageOf } from "../shell/errors.js";

const holder = document.getElementById("experiment");

if (holder) {
  loadEngine().then(
    () => {
      const page = new Page(holder);
      addEventListener("hashchange", () => page.openAddress());
      page.openAddress();
    },
    (error) => {
      holder.className = "problem";
      holder.textContent = messageOf(error);
    },
  );
}
