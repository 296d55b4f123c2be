// The main flows in each engine, with real clicks and keys.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { ENGINES, type Tab } from "./engines";
import { readGolden, summarize } from "./golden";
import { distUrl } from "./support";

for (const [engine, open] of Object.entries(ENGINES)) {
  test.describe(engine, () => {
    test.describe.configure({ mode: "default" });
    test.skip(engine === "WebKit" && process.platform !== "linux", "WebKitGTK runs on Linux only");

    let tab: Tab;
    test.beforeAll(async () => {
      tab = await open();
    });
    test.afterAll(() => tab?.close());
    test.afterEach(async () => expect(await tab.evaluate("window.errors ?? []")).toEqual([]));

    /** Calls a function in the page, with the player and one more value. */
    const inPage = (action, value?) =>
      tab.evaluate(`(${action})(document.querySelector("arcstep-player"), ${JSON.stringify(value)})`);
    const state = () => inPage(summarize);
    const position = () => inPage((player) => player.position);

    async function openApp(link = "") {
      await tab.goto("about:blank");
      await tab.goto(distUrl("index.html") + link);
      await inPage((player) => {
        window.errors = [];
        addEventListener("error", ({ message }) => window.errors.push(message));
        addEventListener("unhandledrejection", ({ reason }) => window.errors.push(String(reason)));
        return player.ready;
      });
    }

    /** Clicks the first part of the player or the page that is in view, and has this text or label if one is given. */
    async function click(selector: string, name?: string) {
      const find = (player, [selector, name]) => {
        const parts = [player.shadowRoot, document].flatMap((root) => [...root.querySelectorAll(selector)]);
        const named = parts.filter((part) => !name || [part.textContent.trim(), part.ariaLabel].includes(name));
        const part = named.find((part) => part.checkVisibility());
        part?.scrollIntoView({ block: "nearest" });
        const box = part?.getBoundingClientRect();
        return box ? [box.x + box.width / 2, box.y + box.height / 2] : null;
      };
      await expect.poll(() => inPage(find, [selector, name]), `${selector} ${name}`).not.toBeNull();
      await tab.click(...(await inPage(find, [selector, name])));
    }

    test("opens the pinned links, and draws", async () => {
      await openApp();
      for (const { link, ...expected } of readGolden().reverse()) {
        await inPage((_, link) => location.assign(link), link);
        await expect.poll(state, link).toEqual(expected);
      }
      const colors = (player) => {
        const { data } = player.shadowRoot.querySelector("canvas").getContext("2d").getImageData(0, 0, 400, 400);
        return new Set(new Uint32Array(data.buffer)).size;
      };
      await expect.poll(() => inPage(colors)).toBeGreaterThan(20);
    });

    test("plays, steps, goes back and reloads", async () => {
      await openApp();
      await click("button", "Play");
      await expect.poll(position).toBeGreaterThan(0);
      await click("button", "Pause");
      await expect.poll(() => inPage((player) => player.playing)).toBe(false);
      const paused = await state();
      await click("button", "Step");
      await expect.poll(position).toBeGreaterThan(paused.position);
      await tab.press("ArrowLeft");
      await expect.poll(state).toEqual(paused);
      await expect.poll(() => tab.evaluate("location.hash")).toMatch(new RegExp(`position=${paused.position}\\b`));
      await tab.reload();
      await expect.poll(state).toEqual(paused);
    });

    test("takes a pasted puzzle wherever the focus is", async () => {
      await openApp();
      await inPage(() => {
        const field = document.body.appendChild(document.createElement("textarea"));
        field.value = "1..4..1..3..4..3";
        field.focus();
        field.select();
      });
      await tab.press("Control", "c");
      const places = {
        "as the page opens": async () => {},
        "on the board": () => click("#v40"),
        "on a button": () => click("button", "Step"),
        "on text": () => click(".narration"),
        "outside the player": () => inPage(() => document.activeElement.blur()),
      };
      for (const [place, focus] of Object.entries(places)) {
        await openApp();
        await focus();
        await tab.press("Control", "v");
        await expect.poll(() => inPage((player) => player.domains.length), place).toBe(16);
      }
    });

    test("marks an answer in practice", async () => {
      await openApp("#puzzle=chain&algorithm=ac3&mode=practice&ask=revise&questions=1");
      await click(".choices [aria-label=A] button", "4");
      await click("button", "Check");
      await expect
        .poll(() => inPage((player) => player.shadowRoot.querySelector(".feedback").textContent))
        .toContain("Right.");
    });

    test("shares a file that opens at the same moment", async () => {
      await openApp("#puzzle=8-queens&inference=fc&position=120");
      await expect.poll(position).toBe(120);
      const shared = await state();
      await inPage(() => {
        URL.createObjectURL = (blob) => Object.assign(window, { saved: blob }) && "#";
        HTMLAnchorElement.prototype.click = () => {};
      });
      await click("button", "Share");
      await click("button", "HTML");
      await expect.poll(() => tab.evaluate("'saved' in window")).toBe(true);
      const saved = test.info().outputPath("saved.html");
      writeFileSync(saved, await tab.evaluate("window.saved.text()"));
      await tab.goto(pathToFileURL(saved).href);
      await expect.poll(state).toEqual(shared);
    });

    test("A* crosses a grid whose cells are too small to draw one by one", async () => {
      const rows = Array.from({ length: 150 }, () => ".".repeat(150)).join("%0A");
      await tab.goto(`${distUrl("search.html")}#puzzle=S${rows}G&position=end`);
      const look = `(() => {
        const search = document.querySelector("arcstep-search");
        const canvas = search.shadowRoot?.querySelector("canvas");
        const pixel = canvas?.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
        return { cost: search.solution?.cost, shaded: pixel?.[3] > 0 && pixel[0] > 40 && pixel[0] < 230 };
      })()`;
      await expect.poll(() => tab.evaluate(look)).toEqual({ cost: 299, shaded: true });
    });
  });
}
