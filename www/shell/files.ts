// Giving text to the user.

export const TABLE_FILES = [
  { format: "csv", title: "CSV", ending: ".csv", type: "text/csv" },
  { format: "markdown", title: "Markdown", ending: ".md", type: "text/markdown" },
  { format: "latex", title: "LaTeX", ending: ".tex", type: "application/x-tex" },
] as const;

/** A title as the start of a file's name. */
export function fileStem(title: string): string {
  const words = title
    .toLowerCase()
    .replace(/(\d),(?=\d)/g, "$1")
    .match(/[\p{L}\d]+/gu);
  return words?.join("-").slice(0, 80) ?? "";
}

export function saveFile(name: string, content: string | Blob, type = "text/plain"): void {
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Copies a field's text, and tells whether that worked. If not, the text is left selected. */
export async function copyField(field: HTMLTextAreaElement | HTMLInputElement): Promise<boolean> {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    // Plain HTTP and most iframes have no clipboard API.
    return document.execCommand("copy");
  }
}
