import { imageKindOf } from "../../files/image-kind.js";
import type { Sprite } from "../sprite.js";
import type { FileFormat } from "./format.js";
import type { Image } from "./image/image.js";
import { importImage, openGif, openJpeg, openPng, writeGif, writePng } from "./image/images.js";
import type { Source } from "./source.js";

const imageFormat = (
  kind: string,
  open: (bytes: Buffer) => Image,
): Required<Pick<FileFormat, "label" | "recognizes" | "open" | "read">> => ({
  label: `a ${kind} image`,
  recognizes: ({ bytes }: Source): boolean => imageKindOf(bytes) === kind,
  open,
  read: ({ bytes, options }: Source): Sprite => importImage(open(bytes), options).sprite,
});

export const png = {
  name: "png",
  extensions: [".png"],
  holds: ["colors"],
  ...imageFormat("PNG", openPng),
  write: writePng,
} as const satisfies FileFormat;

export const gif = {
  name: "gif",
  extensions: [".gif"],
  holds: ["colors", "frames"],
  ...imageFormat("GIF", openGif),
  write: writeGif,
} as const satisfies FileFormat;

export const jpeg = {
  name: "jpeg",
  extensions: [".jpg", ".jpeg"],
  holds: ["colors"],
  ...imageFormat("JPEG", openJpeg),
} as const satisfies FileFormat;
