// bundle-api.ts FOLDER FILE: writes the stepping API as one file, with the wasm module and bindings of another folder.
import { basename, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { COMMON } from "./plugins";

const [folder, outfile] = process.argv.slice(2);
if (!folder || !outfile) throw new Error("usage: bundle-api.ts FOLDER FILE");

const otherModule: Plugin = {
  name: "other-module",
  setup(bundle) {
    bundle.onResolve({ filter: /\/wasm\/arcstep/ }, ({ path }) => ({
      path: resolve(folder, basename(path).replace("?gzip", "")),
    }));
  },
};

await build({
  ...COMMON,
  plugins: [otherModule, ...(COMMON.plugins ?? [])],
  entryPoints: ["www/api/index.ts"],
  format: "esm",
  outfile,
});
