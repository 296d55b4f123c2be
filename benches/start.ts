// The time from opening the app to its first picture on a slow CPU, against the first release.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "@playwright/test";
import { milliseconds, type Row } from "./method.js";

/** The commit of release 0.1.0. */
const RELEASE = "4c2eb40";
const [ROUNDS, SLOWDOWN] = [11, 4];

/** Builds the release from this repository's history, once, and gives its dist/. */
export function buildRelease(): string {
  const folder = join(process.env.CARGO_TARGET_DIR ?? "target", "bench", RELEASE);
  if (!existsSync(join(folder, "dist/index.html"))) {
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x", "-C", folder], { input: execFileSync("git", ["archive", RELEASE], { maxBuffer: 1e8 }) });
    const { CARGO_TARGET_DIR: _, ...env } = process.env;
    execFileSync("bash", ["build.sh"], { cwd: folder, env, stdio: ["ignore", 2, 2] });
  }
  return join(folder, "dist");
}

/** Runs before the page's own scripts. The board is the first thing to write on a canvas. */
const WATCH = `window.firstPicture = new Promise((painted) => {
  const { prototype } = CanvasRenderingContext2D, { fillText } = prototype;
  prototype.fillText = function (...values) {
    prototype.fillText = fillText;
    setTimeout(() => painted(performance.now()));
    fillText.apply(this, values);
  };
})`;

/** Each page has a context of its own, so that nothing is cached. */
async function open(browser: Browser, dist: string): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.addInitScript(WATCH);
  await page.goto(pathToFileURL(join(dist, "index.html")).href);
  const time = await page.evaluate<number>("window.firstPicture");
  await page.close();
  return time;
}

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1] ?? Number.NaN;

export async function firstPicture(browser: Browser, release: string): Promise<Row> {
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await open(browser, "dist"));
    theirs.push(await open(browser, release));
  }
  const ratio = median(ours) / median(theirs);
  return {
    work: `first picture, CPU slowed ${SLOWDOWN}×, against release 0.1.0`,
    ours: milliseconds(median(ours)),
    against: milliseconds(median(theirs)),
    result: `${ratio.toFixed(2)}× the time`,
    meets: ratio <= 1.25,
  };
}
