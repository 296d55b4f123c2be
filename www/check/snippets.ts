// The lines that make a student's program print a log.

export const LANGUAGES = ["Python", "Java", "C++", "JavaScript"] as const;
export type Language = (typeof LANGUAGES)[number];
export type Program = "search" | "ac3";

interface Syntax {
  comment: string;
  /** A statement that prints some expressions on one line, with spaces between them. */
  print(parts: string[]): string;
  either(test: string, yes: string, no: string): string;
  /** Prints these parts, and then the values in `removed`. */
  printRemoved(parts: string[]): string;
  /** The names of an arc's two cells. Where a cell is seldom one value, each takes two. */
  cells: string[];
}

const ternary = (test: string, yes: string, no: string): string => `(${test} ? ${yes} : ${no})`;

/** A space after a string goes inside it. */
const spaced = (parts: string[], operator: string): string =>
  parts
    .join(` ${operator} " " ${operator} `)
    .replaceAll(`" ${operator} " "`, ' "')
    .replaceAll(`" " ${operator} "`, '"');

const SYNTAX: Record<Language, Syntax> = {
  Python: {
    comment: "#",
    print: (parts) => `print(${parts.join(", ")})`,
    either: (test, yes, no) => `${yes} if ${test} else ${no}`,
    printRemoved: (parts) => `print(${parts.join(", ")}, *removed)`,
    cells: ["xi", "xj"],
  },
  Java: {
    comment: "//",
    print: (parts) => `System.out.println(${spaced(parts, "+")});`,
    either: ternary,
    printRemoved: (parts) => `System.out.println(${spaced([...parts, "removed"], "+")});`,
    cells: ["row1", "col1", "row2", "col2"],
  },
  "C++": {
    comment: "//",
    print: (parts) => `std::cout << ${spaced(parts, "<<")} << "\\n";`,
    either: ternary,
    printRemoved: (parts) =>
      `std::cout << ${spaced(parts, "<<")};\nfor (auto x : removed) std::cout << " " << x;\nstd::cout << "\\n";`,
    cells: ["row1", "col1", "row2", "col2"],
  },
  JavaScript: {
    comment: "//",
    print: (parts) => `console.log([${parts.join(", ")}].join(" "));`,
    either: ternary,
    printRemoved: (parts) => `console.log([${parts.join(", ")}, ...removed].join(" "));`,
    cells: ["xi", "xj"],
  },
};

export function snippet(language: Language, program: Program, sudoku: boolean): string {
  const { comment, print, either, printRemoved, cells } = SYNTAX[language];
  const variable = sudoku ? ["row", "col"] : ["variable"];
  const arc = sudoku ? cells : ["xi", "xj"];
  const steps =
    program === "search"
      ? [
          ["Where a value is assigned:", print(['"assign"', ...variable, "value"])],
          ["Where it is taken back:", print(['"undo"', ...variable])],
          ["Once, after the whole search:", print([either("found", '"solved"', '"failed"')])],
        ]
      : [
          ["At the end of revise, with the values that it removed:", printRemoved(['"revise"', ...arc, '":"'])],
          ["Once, after AC-3:", print([either("consistent", '"done"', '"failed"')])],
        ];
  return steps.map(([where, code]) => `${comment} ${where}\n${code}`).join("\n");
}
