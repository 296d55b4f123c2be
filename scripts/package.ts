// The package's two entries, for Node and for bundlers. They share one wasm module, and the elements wait for a DOM.
import { build } from "esbuild";
import { COMMON, packedModule, virtual } from "./plugins";

/** `script` is the function that dist/arcstep.js calls. */
export async function writePackage(script: string): Promise<void> {
  const parts = script.split((await packedModule()).toString("base64"));
  if (parts.length !== 2) throw new Error("the script should hold the wasm module once");
  const element = virtual("arcstep:element", 'if (globalThis.customElements) require("./www/arcstep.ts");');
  // Share writes the script into a file. A bundler would rewrite it as a function, but leaves it alone as text.
  const text = virtual(
    "arcstep:script",
    `import packed from "./www/wasm/arcstep_bg.wasm?gzip"; export default ${JSON.stringify(parts)}.join(packed);`,
  );
  await build({
    ...COMMON,
    plugins: [element, text, ...(COMMON.plugins ?? [])],
    entryPoints: { api: "www/api/index.ts", element: "arcstep:element" },
    format: "esm",
    splitting: true,
    chunkNames: "shared-[hash]",
    outdir: "dist/module",
  });
}
