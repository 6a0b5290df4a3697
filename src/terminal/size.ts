import type { Size } from "../base/geometry.js";

/** A stream's size in cells; 80×24 where it does not say, as a new pty may not. */
export function sizeOf({ columns, rows }: { readonly columns?: number; readonly rows?: number }): Size {
  return { width: columns || 80, height: rows || 24 };
}
