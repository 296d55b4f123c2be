// What the bundles import besides code.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type BuildOptions, build, type Plugin } from "esbuild";

/** The oldest browsers with wasm SIMD, color-mix and container queries. */
export const TARGET = ["chrome111", "firefox114", "safari16.4"];

let packed: Promise<Buffer> | undefined;

/** The wasm module is packed before it becomes base64, which a server would compress poorly. */
const wasm: Plugin = {
  name: "wasm",
  setup(bundle) {
    bundle.onLoad({ filter: /\.wasm$/ }, async ({ path }) => {
      packed ??= readFile(path).then((module) => gzipSync(module, { level: 9 }));
      return { contents: await packed, loader: "base64" };
    });
  },
};

/**
 * `import text from "./a.css?text"` gives a whole bundle as a string: a style sheet for a shadow root, or a script
 * for a worker.
 */
const bundleText: Plugin = {
  name: "bundle-text",
  setup(bundle) {
    bundle.onResolve({ filter: /\.(css|ts)\?text$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.replace("?text", "")),
      namespace: "bundle-text",
    }));
    bundle.onLoad({ filter: /./, namespace: "bundle-text" }, async ({ path }) => {
      const { outputFiles } = await build({ ...COMMON, entryPoints: [path], write: false });
      return { contents: outputFiles[0]?.text ?? "", loader: "text" };
    });
  },
};

export const COMMON: BuildOptions = {
  bundle: true,
  minify: true,
  target: TARGET,
  logLevel: "warning",
  plugins: [wasm, bundleText],
};
