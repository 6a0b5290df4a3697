// TextDecoder lacks CP437, and Node 20 reads Windows-1252 as Latin-1, which loses its quotes, dashes and euro sign.

/** What an IBM PC shows for each byte below 0x20. Tab, LF, CR, the end-of-file mark and Esc keep their meaning. */
const CP437_LOW = " ☺☻♥♦♣♠•◘\t\n♂♀\r♫☼►◄↕‼¶§▬↨↑↓\x1a\x1b∟↔▲▼";
/** From 0x7F. */
const CP437_HIGH =
  "⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
/** From 0x80. The rest is Latin-1. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** The encodings that are read by a table. */
export type CodePage = "cp437" | "windows-1252";

/** The character for one byte. */
export function charOfByte(byte: number, page: CodePage): string {
  const special = page === "cp437" ? (CP437_LOW[byte] ?? CP437_HIGH[byte - 0x7f]) : WINDOWS_1252[byte - 0x80];
  return special ?? String.fromCharCode(byte);
}

export function decodeCodePage(bytes: Uint8Array, page: CodePage): string {
  const table = Uint16Array.from({ length: 256 }, (_, byte) => charOfByte(byte, page).charCodeAt(0));
  const units = new Uint16Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) units[index] = table[bytes[index] as number] as number;
  return Buffer.from(units.buffer).toString("utf16le");
}
