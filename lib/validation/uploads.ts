/** The most that an uploaded image may weigh, in bytes. */
export const UPLOAD_LIMIT = 20 * 1024 * 1024;

/** The same for a font. */
export const FONT_LIMIT = 8 * 1024 * 1024;

/** A size in the unit that suits it, such as `12 KB` or `1.25 GB`. */
export function formatBytes(bytes: number): string {
  const kilobytes = Math.ceil(bytes / 1024);
  if (kilobytes < 1024) return `${kilobytes.toLocaleString("en")} KB`;
  const [size, unit] = bytes < 1024 ** 3 ? [bytes / 1024 ** 2, "MB"] : [bytes / 1024 ** 3, "GB"];
  return `${size.toLocaleString("en", { maximumFractionDigits: 2 })} ${unit}`;
}

export interface Upload {
  name: string;
  bytes: Uint8Array;
}
