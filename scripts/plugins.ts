// What the bundles import besides code.
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { type BuildOptions, build, type Plugin } from "esbuild";

/** The oldest browsers that can run the wasm module. The styles need newer ones, as www/styles/older.css tells them. */
export const TARGET = ["chrome111", "firefox114", "safari16.4"];

const packs = new Map<string, Promise<Buffer>>();

/** The wasm module is packed before it becomes base64, which a server would compress poorly. */
const pack = async (path: string): Promise<Buffer> => gzipSync(await readFile(path), { level: 9 });

export function packedModule(path: string): Promise<Buffer> {
  const packed = packs.get(resolve(path)) ?? pack(path);
  packs.set(resolve(path), packed);
  return packed;
}

const wasm: Plugin = {
  name: "wasm",
  setup(bundle) {
    bundle.onLoad({ filter: /\.wasm$/ }, async ({ path }) => ({
      contents: await packedModule(path),
      loader: "base64",
    }));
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

/** Takes the constraint solver's wasm module, and perhaps its bindings, from other files. */
export function otherModule(wasm: string, bindings = "www/wasm/arcstep.js"): Plugin {
  return {
    name: "other-module",
    setup(bundle) {
      bundle.onResolve({ filter: /\/wasm\/arcstep/ }, ({ path }) => ({
        path: resolve(path.includes(".wasm") ? wasm : bindings),
      }));
    },
  };
}

/** A module that has no file. Its own imports start from the project's root. */
export function virtual(name: string, contents: string): Plugin {
  return {
    name,
    setup(bundle) {
      bundle.onResolve({ filter: new RegExp(`^${name}$`) }, ({ path }) => ({ path, namespace: name }));
      bundle.onLoad({ filter: /./, namespace: name }, () => ({ contents, resolveDir: "." }));
    },
  };
}

export const COMMON: BuildOptions = {
  bundle: true,
  minify: true,
  target: TARGET,
  logLevel: "warning",
  // scripts/bundle.ts wraps the classic script in a function of this name.
  plugins: [wasm, bundleText, virtual("arcstep:script", "export default arcstepScript;")],
};
