// A wasm module that is packed into the script.

export class PackedModule {
  #loading: Promise<void> | undefined;
  #loaded = false;

  /** `packed` is gzip in base64, and `init` comes with the module's bindings. */
  constructor(
    private readonly packed: string,
    private readonly init: (options: { module_or_path: ArrayBuffer }) => Promise<unknown>,
  ) {}

  /** Compiles it, once for all elements and runs. */
  readonly load = (): Promise<void> => {
    this.#loading ??= this.#compile();
    return this.#loading;
  };

  readonly isLoaded = (): boolean => this.#loaded;

  readonly bytes = (): Promise<ArrayBuffer> => {
    const text = atob(this.packed);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  };

  async #compile(): Promise<void> {
    try {
      await this.init({ module_or_path: await this.bytes() });
      this.#loaded = true;
    } catch (cause) {
      throw new Error(explain(cause), { cause });
    }
  }
}

function explain(cause: unknown): string {
  if (/CSP|Content.Security.Policy|unsafe-eval|disallowed by embedder/i.test(String(cause))) {
    return "This page's Content-Security-Policy blocks WebAssembly. Add 'wasm-unsafe-eval' to its script-src directive.";
  }
  return `WebAssembly could not start. It needs Chrome 123, Firefox 121, Safari 17.5 or later. (${cause})`;
}
