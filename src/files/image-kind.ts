/** Enough of a file to tell its kind. */
export const SIGNATURE_BYTES = 32;

const KINDS = [
  [/^\x89PNG/, "PNG"],
  [/^\xff\xd8\xff/, "JPEG"],
  // Text may begin with the same letters, but has no control bytes after them.
  [/^GIF8[79]a[\s\S]{0,7}[\0-\x08]/, "GIF"],
  [/^RIFF[\s\S]{4}WEBP/, "WebP"],
  [/^\0\0\0[\s\S]ftypavi[fs]/, "AVIF"],
  [/^\0\0\0[\s\S]ftyp(hei[cxms]|hev[cx]|m[is]f1)/, "HEIC"],
  [/^(II\*\0|MM\0\*)/, "TIFF"],
  [/^BM[\s\S]{4}\0{4}[\s\S]{2}\0\0[\x0c\x28\x38\x6c\x7c]\0\0\0/, "BMP"],
] as const;

/** The kind of image that bytes begin as, such as `PNG`, whether or not it can be read. */
export function imageKindOf(bytes: Uint8Array): (typeof KINDS)[number][1] | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  return KINDS.find(([signature]) => signature.test(start))?.[1];
}
