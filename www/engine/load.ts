import init from "../wasm/arcstep.js";
import packed from "../wasm/arcstep_bg.wasm?gzip";

let loading: Promise<void> | undefined;
let loaded = false;

/** Compiles the inlined module, once for all players and runs. */
export function loadEngine(): Promise<void> {
  loading ??= compile();
  return loading;
}

export function isLoaded(): boolean {
  return loaded;
}

async function compile(): Promise<void> {
  try {
    await init({ module_or_path: await moduleBytes() });
    loaded = true;
  } catch (cause) {
    throw new Error(explain(cause), { cause });
  }
}

export function moduleBytes(): Promise<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

function explain(cause: unknown): string {
  if (/CSP|Content.Security.Policy|unsafe-eval|disallowed by embedder/i.test(String(cause))) {
    return "This page's Content-Security-Policy blocks WebAssembly. Add 'wasm-unsafe-eval' to its script-src directive.";
  }
  return `WebAssembly could not start. It needs Chrome 123, Firefox 121, Safari 17.5 or later. (${cause})`;
}
