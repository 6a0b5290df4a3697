// All that the rest of the program calls here. The commands load it only at the first call: see scripts/build.js.

export { openJpeg } from "./codecs/jpeg.js";
export { openPng } from "./codecs/png.js";
export { openGif } from "./codecs/read-gif.js";
export { writeGif, writePng } from "./export.js";
export { importImage } from "./import.js";
export { openImage, savePixels } from "./resave.js";
