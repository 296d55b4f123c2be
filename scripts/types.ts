// Writes the package's types: for each entry, one file with the declarations that its exports reach and no others.
// The rest name Lit, the DOM and the wasm handles, none of which a user of the package should need.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { FAMILIES } from "./families";

const COMMENT = /\/\*\*[\s\S]*?\*\/\s*/g;
/** In what tsc and wasm-bindgen write, a statement starts in the first column and goes on in indented lines. */
const STATEMENT = /^(?:\/\*\*[\s\S]*?\*\/\n)?\w.*\n(?:[ }].*\n)*/gm;
const DECLARED = /^(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|function) (\w+)/;
/** What an element has only as a LitElement. */
const LIT_MEMBER = /^ {4}(?:static |protected |\w+Callback\().*\n/gm;

class Declarations {
  /** By name: its file and its text. */
  readonly #found = new Map<string, { file: string; text: string }>();
  readonly #globals: string[] = [];

  constructor(private readonly emitted: string) {}

  /** The whole file for an entry. It takes in every `declare global` of the files that `hasGlobals`. */
  of(entry: string, hasGlobals: (file: string) => boolean): string {
    const exports = this.#statements(entry).filter((text) => text.replace(COMMENT, "").startsWith("export "));
    const names = exports.flatMap((text) => DECLARED.exec(text.replace(COMMENT, ""))?.[1] ?? listed(text));
    for (const name of names) this.#take(name, entry);
    const files = readdirSync(this.emitted, { recursive: true, encoding: "utf8" }).filter(hasGlobals);
    for (const file of files.filter((name) => name.endsWith(".d.ts")).sort()) {
      for (const text of this.#statements(file).filter((text) => text.startsWith("declare global"))) {
        this.#globals.push(text);
        this.#follow(text, file);
      }
    }
    // Classes come from `load` or from the registry of elements, so only functions are exported as values.
    const texts = [...this.#found.values()].map(({ text }) => text.replace(/^export (?!declare function)/m, ""));
    const types = names.filter((name) => !this.#found.get(name)?.text.includes("declare function"));
    return `${[...texts, ...this.#globals].join("\n")}\nexport type { ${types.join(", ")} };\n`;
  }

  #statements(file: string): string[] {
    return readFileSync(join(file.startsWith("wasm") ? "www" : this.emitted, file), "utf8").match(STATEMENT) ?? [];
  }

  /** Takes a name as `file` means it. One that is neither declared nor imported there is built in. */
  #take(name: string, file: string): void {
    for (const statement of this.#statements(file)) {
      const from = /^(?:import|export) .* from "(\..*)\.js"/.exec(statement)?.[1];
      if (from && listed(statement).includes(name)) this.#take(name, join(dirname(file), `${from}.d.ts`));
      if (DECLARED.exec(statement.replace(COMMENT, ""))?.[1] !== name) continue;
      const known = this.#found.get(name);
      if (known && known.file !== file) throw new Error(`${name} is declared in both ${file} and ${known.file}`);
      if (known) return;
      const isElement = /extends (Lit|Shell|Run|Race)Element/.test(statement);
      const text = (
        isElement ? statement.replace("LitElement", "HTMLElement").replace(LIT_MEMBER, "") : statement
      ).trimEnd();
      this.#found.set(name, { file, text: `${text}\n` });
      this.#follow(text, file);
    }
  }

  #follow(text: string, file: string): void {
    for (const name of new Set(text.replace(COMMENT, "").match(/\b[A-Z]\w+/g))) this.#take(name, file);
  }
}

function listed(statement: string): string[] {
  return /\{(.*)\}/.exec(statement)?.[1]?.match(/\b(?!type\b)\w+/g) ?? [];
}

export function writeTypes(): void {
  const emitted = mkdtempSync(join(tmpdir(), "arcstep-types-"));
  try {
    execFileSync("node_modules/.bin/tsc", ["--project", "scripts/tsconfig.types.json", "--outDir", emitted], {
      stdio: "inherit",
    });
    for (const { name, api, element, owns } of FAMILIES) {
      writeFileSync(
        `dist/${name}.d.mts`,
        new Declarations(emitted).of(`${api}.d.ts`, () => false),
      );
      writeFileSync(`dist/${name}.d.ts`, new Declarations(emitted).of(`${element}.d.ts`, owns));
    }
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
