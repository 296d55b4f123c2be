// A family's two entries in the package, for Node and for bundlers. They share one wasm module, and the elements wait for a DOM.
import { build } from "esbuild";
import type { Family } from "./families";
import { COMMON, packedModule, virtual } from "./plugins";

/** `script` is the function that its classic script calls. */
export async function writePackage(family: Family, script: string): Promise<void> {
  const parts = script.split((await packedModule(family.wasm)).toString("base64"));
  if (parts.length !== 2) throw new Error("the script should hold the wasm module once");
  const element = virtual("arcstep:element", `if (globalThis.customElements) require("./www/${family.element}.ts");`);
  // Share writes the script into a file. A bundler would rewrite it as a function, but leaves it alone as text.
  const text = virtual(
    "arcstep:script",
    `import packed from "./${family.wasm}?gzip"; export default ${JSON.stringify(parts)}.join(packed);`,
  );
  await build({
    ...COMMON,
    plugins: [element, text, ...(COMMON.plugins ?? [])],
    entryPoints: { api: `www/${family.api}.ts`, element: "arcstep:element" },
    format: "esm",
    splitting: true,
    chunkNames: "shared-[hash]",
    outdir: family.modules,
  });
}
