// ./build.sh bench [--only ROW,…] [--release DIST] [FILE [FILE]]: measures dist/ in Node and Chromium.
// See docs/performance.md.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { runInThisContext } from "node:vm";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { CHROMIUM_FLAGS, findBrowser } from "../scripts/browsers.js";
import { frameRate } from "./frames.js";
import type { Row } from "./method.js";
import { fromFiles, generate } from "./puzzles.js";
import { ROWS } from "./rows.js";
import { SEARCH_ROWS } from "./search.js";
import { buildRelease, firstPicture } from "./start.js";

const FRAMES = { "play-9": "9×9", "play-25": "25×25" } as const;
const NAMES = [...Object.keys(ROWS), ...Object.keys(SEARCH_ROWS), ...Object.keys(FRAMES), "start"];

function refuse(cause: unknown): never {
  console.error(`bench: ${cause instanceof Error ? cause.message : cause}`);
  process.exit(2);
}

async function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: "string" }, release: { type: "string" } },
  });
  const names = values.only?.split(",") ?? NAMES;
  if (!names.every((name) => NAMES.includes(name))) refuse(`--only takes some of ${NAMES.join(",")}`);
  if (positionals.length > 2) refuse("give at most two files: one to search, and one to count solutions in");
  const { release } = values;
  if (release && !existsSync(join(release, "index.html"))) refuse(`--release: ${release} holds no index.html`);
  const [first, last] = positionals;
  if (first) return { names, release, puzzles: fromFiles(first, last ?? first) };
  console.error("No file was given: making puzzles.");
  const { load } = await import(pathToFileURL("dist/arcstep.mjs").href);
  return { names, release, puzzles: generate(await load()) };
}

const CONSTRAINTS = `import { measure } from "./benches/rows.ts";
  globalThis.measure = (name, puzzles) => measure(load, name, puzzles);`;
const SEARCH = `import { SEARCH_ROWS } from "./benches/search.ts";
  globalThis.measure = async (name) => SEARCH_ROWS[name](await load());`;

/** One script for both places. Each time it is evaluated, it brings a new instance of the module. */
async function script(module: string, measuring = CONSTRAINTS): Promise<string> {
  const contents = `import { load } from ${JSON.stringify(resolve(module))}; ${measuring}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    write: false,
    logLevel: "error",
  });
  return outputFiles[0]?.text ?? "";
}

function heading(title: string): void {
  console.log(
    `\n${title}\n\n| work | arcstep | against | result | meets its target |\n| --- | ---: | ---: | ---: | --- |`,
  );
}

function print({ work, ours, against, result, meets }: Row): void {
  console.log(`| ${work} | ${ours} | ${against} | ${result} | ${meets ? "yes" : "**falls short**"} |`);
}

/** The stepping API on the plain solver alone. */
function buildWithoutFastPaths(): string {
  const module = join(process.env.CARGO_TARGET_DIR ?? "target", "bench", "plain.mjs");
  execFileSync("bash", ["build.sh", "plain", module], { stdio: ["ignore", 2, 2] });
  return module;
}

const { names, release, puzzles } = await readArguments().catch(refuse);
const isAlone = (name: string): boolean => name.endsWith("-alone");
// Everything is built before anything is timed.
const shipped = await script("dist/arcstep.mjs");
const search = await script("dist/arcstep-search.mjs", SEARCH);
const alone = names.some(isAlone) ? await script(buildWithoutFastPaths()) : "";
const released = names.includes("start") ? (release ?? buildRelease()) : undefined;
const calls = names
  .filter((name) => name in ROWS || name in SEARCH_ROWS)
  .map(
    (name) =>
      `${name in SEARCH_ROWS ? search : isAlone(name) ? alone : shipped}\nmeasure("${name}", ${JSON.stringify(puzzles)})`,
  );

console.log(`${cpus()[0]?.model}, ${cpus().length} cores`);
heading(`Node ${process.versions.node}`);
for (const call of calls) print(await runInThisContext(call));

const browser = await chromium.launch({ executablePath: findBrowser("chromium"), args: CHROMIUM_FLAGS });
try {
  heading(`Chromium ${browser.version()}`);
  for (const call of calls) {
    const page = await browser.newPage();
    print(await page.evaluate<Row>(call));
    await page.close();
  }
  for (const [name, size] of Object.entries(FRAMES)) if (names.includes(name)) print(await frameRate(browser, size));
  if (released) print(await firstPicture(browser, released));
} finally {
  await browser.close();
}
