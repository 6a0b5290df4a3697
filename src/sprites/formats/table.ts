/** The formats that a sprite can be written in. */
export const FORMATS = ["text", "ansi", "sprite", "svg", "html", "cast"] as const;
/** A format that a sprite can be written in. */
export type Format = (typeof FORMATS)[number];

const BY_EXTENSION: Readonly<Record<string, Format>> = {
  ".txt": "text",
  ".ans": "ansi",
  ".ansi": "ansi",
  ".sprite": "sprite",
  ".svg": "svg",
  ".html": "html",
  ".htm": "html",
  ".cast": "cast",
};

/** The format that a file's extension stands for, if any. */
export function formatOfFile(file: string): Format | undefined {
  return BY_EXTENSION[/\.\w+$/.exec(file)?.[0].toLowerCase() ?? ""];
}
