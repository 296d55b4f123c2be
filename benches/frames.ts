// The frame rate of the app while it plays at top speed, against the same page at rest.
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "@playwright/test";
import type {} from "../www/player/element.js";
import type { Row } from "./method.js";
import { ENDLESS } from "./rows.js";

const [ROUNDS, WINDOW] = [3, 3000];

/** The times between the frames of one window. */
function watch(page: Page): Promise<number[]> {
  return page.evaluate(async (window) => {
    const gaps = [];
    const start = await new Promise(requestAnimationFrame);
    for (let last = start; last - start < window; ) {
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
    return gaps;
  }, WINDOW);
}

const rate = (gaps: number[]): number => (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);

/** All panels are on. Those that share a place as tabs are measured in turn, and the slowest is reported. */
export async function frameRate(browser: Browser, size: keyof typeof ENDLESS): Promise<Row> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(pathToFileURL("dist/index.html").href);
  const player = page.locator("arcstep-player");
  const { puzzle, options } = ENDLESS[size];
  const command = (name: "play" | "pause" | "restart") =>
    page.evaluate((name) => document.querySelector("arcstep-player")?.[name](), name);
  await player.evaluate(
    (element, attributes) => {
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    },
    { puzzle, ...options, panels: "all", speed: "max" },
  );
  await command("restart");
  const tabs = await player.getByRole("tab").all();
  if (tabs.length === 0) throw new Error("the player shows no panels");
  const measured = tabs.map(() => ({ idle: 0, playing: 0, dropped: 0, frames: 0 }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [place, tab] of tabs.entries()) {
      await tab.click();
      const idle = rate(await watch(page));
      await command("play");
      const gaps = await watch(page);
      if (!(await page.evaluate(() => document.querySelector("arcstep-player")?.playing)))
        throw new Error("the run has stopped");
      await command("pause");
      const best = measured[place];
      if (!best) continue;
      best.idle = Math.max(best.idle, idle);
      if (rate(gaps) <= best.playing) continue;
      const frames = Math.round((gaps.length * best.idle) / rate(gaps));
      Object.assign(best, { playing: rate(gaps), frames, dropped: Math.max(0, frames - gaps.length) });
    }
  }
  await page.close();
  const { idle, playing, dropped, frames } = measured.reduce((a, b) => (a.playing <= b.playing ? a : b));
  return {
    work: `Play at top speed, ${size}`,
    ours: `${playing.toFixed(1)} fps`,
    against: `${idle.toFixed(1)} fps`,
    result: `${Math.floor((100 * playing) / idle + 0.05)}%, ${dropped} of ${frames} dropped`,
    meets: playing >= 0.9 * idle,
  };
}
