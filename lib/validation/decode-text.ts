import { AppError } from "./errors";

/**
 * Text as editors save it. Notepad writes a byte-order mark and PowerShell's `>` writes UTF-16;
 * what is not valid UTF-8 is taken for Windows' Western code page.
 */
export function decodeText(bytes: Uint8Array, subject: string): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // UTF-8 with a stray byte. Read as the code page, all of its accents would be garbled.
    if (/[\x80-\ufffc]/.test(new TextDecoder().decode(bytes))) {
      throw new AppError("malformed", `${subject} mixes UTF-8 with another encoding.`);
    }
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
