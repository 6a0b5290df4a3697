/** What a block of a GIF begins with. */
export const [EXTENSION, PICTURE, TRAILER] = [0x21, 0x2c, 0x3b];
/** The kinds of extension. */
export const [CONTROL, COMMENT, APPLICATION] = [0xf9, 0xfe, 0xff];
/** What becomes of a picture's box once its time is over. */
export const DISPOSAL = { keep: 1, clear: 2, restore: 3 } as const;
/** The two pieces of the extension that makes a GIF loop. */
export const LOOP_FOR_EVER = ["NETSCAPE2.0", "\x01\0\0"] as const;
