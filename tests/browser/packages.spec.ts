// Installs the packages into empty folders outside the checkout, as their users would.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { build } from "esbuild";
import { EVIL, expectPosition, openHost, save } from "./host";
import { button, expect, test } from "./support";

// Installs from git compile the crate, so they take turns. npm's shares the checkout's compiled dependencies.
test.describe.configure({ mode: "default", timeout: 20 * 60_000 });
const env = { ...process.env, CARGO_TARGET_DIR: resolve(process.env.CARGO_TARGET_DIR ?? "target") };

const run = (cwd: string, command: string, ...words: string[]) => {
  try {
    return execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
};

let root: string;

function folder(name: string): string {
  mkdirSync(join(root, name));
  return join(root, name);
}

/** A repository of the working tree as it is now, committed or not. */
function snapshot(name: string): string {
  const repository = folder(name);
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((file) => existsSync(file))) cpSync(file, join(repository, file));
  run(repository, "git", "init");
  run(repository, "git", "add", "--all");
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  run(repository, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--message=Snapshot");
  return repository;
}

test.beforeAll(() => {
  root = mkdtempSync(join(tmpdir(), "arcstep-packages-"));
});
test.afterAll(() => rmSync(root, { recursive: true, force: true }));

const API_TYPES = `import { load, type RunEvent } from "arcstep";
const { Problem, Run } = await load();
const run = new Run(Problem.parse("queens 4")[0], { inference: "fc" });
const event: RunEvent | undefined = run.step("prune");
export const removed = event?.kind === "prune" ? event.removed.length : run.stats.checks;
// @ts-expect-error
new Run(Problem.example("evil"), { inference: "forward" });
// @ts-expect-error
event?.removed;`;

const SEARCH_TYPES = `import "arcstep/element";
import "arcstep/search/element";
import { load } from "arcstep/search";
const { Problem, Run } = await load();
const event = new Run(Problem.example("romania"), { algorithm: "idastar", moves: "LRUD" }).step("take");
export const cost = event?.kind === "take" ? event.path.g : document.createElement("arcstep-search").solution?.cost;
// @ts-expect-error
new Run(Problem.example("romania"), { algorithm: "ac3" });`;

const ELEMENT_TYPES = `import "arcstep/element";
import { load } from "arcstep";
const { Problem, Run } = await load();
for (const canvas of [document.createElement("canvas"), new OffscreenCanvas(9, 9)]) new Run(Problem.example("4x4")).draw(canvas);
const player = document.body.appendChild(document.createElement("arcstep-player"));
player.addEventListener("arcstep-step", ({ detail }) => { document.title = detail.stats.checks.toFixed(); });
await player.seek(70);
// @ts-expect-error
export const misuse = () => player.seek("far");`;

async function expectUsable(page: Page, name: string, source: string) {
  const project = folder(name);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);

  const examples = [...readFileSync("docs/api.md", "utf8").matchAll(/```js\n(.*?)```/gs)];
  expect(examples.length).toBeGreaterThan(1);
  for (const [, code] of examples) run(project, "node", "--input-type=module", "--eval", code);
  run(project, "node", "--input-type=module", "--eval", 'import "arcstep/element"; import "arcstep/search/element";');

  for (const [code, lib] of [
    [API_TYPES, "es2022"],
    [SEARCH_TYPES, "es2022,dom"],
    [ELEMENT_TYPES, "es2022,dom"],
  ]) {
    writeFileSync(join(project, "main.ts"), code);
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "--lib", lib];
    run(project, resolve("node_modules/.bin/tsc"), ...flags, "main.ts");
  }

  const entryPoints = [join(project, "main.ts")];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2020",
    supported: { "top-level-await": true },
    write: false,
  });
  // In base64, this is how gzip begins.
  expect(outputFiles[0].text.match(/H4sIA/g), "copies of the wasm module").toHaveLength(1);
  await openHost(page, '<script type="module" src="main.js"></script>', { files: { "main.js": outputFiles[0].text } });
  await expectPosition(page.locator("arcstep-player"), 70);
  await expect(page).toHaveTitle(/^\d+$/);
  // The script can still write itself out after a bundler has rewritten it.
  await button(page, "Share").click();
  await openHost(page, "", { files: { "index.html": (await save(page, "HTML")).text } });
  await expectPosition(page.locator("arcstep-player"), 70);
}

test("the tarball from npm pack works in Node, under tsc and through a bundler", async ({ page }) => {
  // Building is left to the install from git, which packs too.
  const checkout = snapshot("packed");
  cpSync("dist", join(checkout, "dist"), { recursive: true });
  run(checkout, "npm", "pkg", "delete", "scripts.prepare");
  const [{ filename, files }] = JSON.parse(run(checkout, "npm", "pack", "--json"));
  expect(files.filter(({ path }) => !/^(dist\/|LICENSE|README|package\.json)/.test(path))).toEqual([]);
  await expectUsable(page, "from-tarball", join(checkout, filename));
});

test("npm install from a git URL builds a package that works the same", async ({ page }) => {
  await expectUsable(page, "from-git", `git+${pathToFileURL(snapshot("npm-repository"))}`);
});

test("cargo install from a git URL gives the command", () => {
  const [home, url] = [folder("cargo"), pathToFileURL(snapshot("cargo-repository")).href];
  // In the checkout's target folder, Cargo would compile nothing, and move away the command that other tests run.
  const build = ["--target-dir", "target", "--debug", "--config", "profile.dev.opt-level=0"];
  run(home, "cargo", "install", ...build, "--locked", "--root", ".", "--git", url);
  writeFileSync(join(home, "evil.txt"), EVIL);
  expect(JSON.parse(run(home, join(home, "bin/arcstep"), "solve", "evil.txt", "--json")).status).toBe("solved");
});
