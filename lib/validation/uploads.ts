/** The most that an uploaded image may weigh, in bytes. */
export const UPLOAD_LIMIT = 20 * 1024 * 1024;

/** The same for a font. */
export const FONT_LIMIT = 8 * 1024 * 1024;
