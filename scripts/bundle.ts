// Writes dist/ from www/ and the compiled wasm module.
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";
import { FAMILIES, type Family } from "./families";
import { writePackage } from "./package";
import { COMMON, otherModule } from "./plugins";
import { writeTypes } from "./types";

/** In bytes, gzipped. It guards against accidents, such as a large library in the bundle. */
const BUDGET = 650_000;

await rm("dist", { recursive: true, force: true });
await mkdir("dist");

const pages = await readdir("www/pages");
const inPages = (ending: RegExp): string[] => pages.filter((name) => ending.test(name));

await Promise.all([
  ...FAMILIES.flatMap((family) => [
    writeScripts(family),
    build({ ...COMMON, entryPoints: [`www/${family.api}.ts`], format: "esm", outfile: `dist/${family.name}.mjs` }),
  ]),
  writeTypes(),
  build({
    ...COMMON,
    entryPoints: inPages(/\.(ts|css)$/).map((name) => `www/pages/${name}`),
    format: "iife",
    outdir: "dist",
  }),
  ...inPages(/\.html$/).map(writePage),
]);

/** In the package, the elements share the API's module, so the script that Share saves from there holds that one. */
async function writeScripts(family: Family): Promise<void> {
  const whole = await classicScript(family, []);
  const lean = family.lean && existsSync(family.lean) ? await classicScript(family, [otherModule(family.lean)]) : whole;
  await Promise.all([writeFile(`dist/${family.name}.js`, `(${lean})();\n`), writePackage(family, whole)]);
}

/** A family's one classic script. It can be pasted into a page of any encoding, and gives its own text to Share. */
async function classicScript({ name, element }: Family, more: Plugin[]): Promise<string> {
  const plugins = [...more, ...(COMMON.plugins ?? [])];
  const { outputFiles } = await build({
    ...COMMON,
    plugins,
    entryPoints: [`www/${element}.ts`],
    format: "iife",
    write: false,
  });
  // esbuild leaves such characters as they are in tagged templates.
  const code = outputFiles[0]?.text.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  if (!code || /<\/script|<!--/i.test(code))
    throw new Error(`dist/${name}.js would not survive inside a script element`);
  return `function arcstepScript(){${code}}`;
}

/** Fills in the parts that all pages share. */
async function writePage(name: string): Promise<void> {
  let page = await readFile(`www/pages/${name}`, "utf8");
  for (const part of ["head", "header", "search-header"]) {
    const html = await readFile(`www/pages/parts/${part}.html`, "utf8");
    page = page.replace(
      `<!-- ${part} -->`,
      html.trim().replace(`<a href="${name}"`, `<a href="${name}" aria-current="page"`),
    );
  }
  await writeFile(`dist/${name}`, page);
}

const optimized = (await readFile("www/wasm/profile", "utf8").catch(() => "")).trim() === "wasm";
const remark = optimized ? `The limit is ${BUDGET / 1000} KB.` : "It is not optimized.";
for (const { name } of FAMILIES) {
  const size = gzipSync(await readFile(`dist/${name}.js`), { level: 9 }).length;
  console.log(`dist/${name}.js is ${(size / 1000).toFixed(1)} KB gzipped, wasm included. ${remark}`);
  // Another compiler may give a few more bytes, which fails the tests but nobody's build.
  if (size > BUDGET && process.argv.includes("--check-size")) {
    console.error(`error: dist/${name}.js is too large`);
    process.exitCode = 1;
  }
}
