// declared.ts FOLDER: writes what the wasm module there declares as a module beside it.
// An element must know its attributes before the wasm module has loaded.
import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const folder = process.argv[2];
if (!folder) throw new Error("usage: declared.ts FOLDER");

const bindings: typeof import("../www/wasm/arcstep.js") = await import(
  pathToFileURL(resolve(folder, "arcstep.js")).href
);
bindings.initSync({ module: await readFile(resolve(folder, "arcstep_bg.wasm")) });
const declared = bindings.declarations();
const names = JSON.stringify(declared.fields.map(({ name }) => name));

await writeFile(
  resolve(folder, "declared.js"),
  `export const OPTION_NAMES = ${names};\nexport const DECLARED = ${JSON.stringify(declared)};\n`,
);
await writeFile(
  resolve(folder, "declared.d.ts"),
  `import type { Declarations } from "./arcstep.js";
export const OPTION_NAMES: readonly ${names};
export const DECLARED: Declarations;
`,
);
