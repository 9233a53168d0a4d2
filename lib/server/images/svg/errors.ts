import { AppError } from "@/lib/validation/errors";

export function tooComplex(reason: string): AppError {
  return new AppError(
    "too_large",
    `This SVG is too complex: ${reason}. Export it as a PNG and upload that.`,
  );
}

export function malformed(reason: string, cause?: unknown): AppError {
  return new AppError(
    "unreadable_image",
    `This SVG cannot be read: ${reason}. Export it again, or upload a PNG.`,
    { cause },
  );
}

export function cannotDraw(what: string): AppError {
  return new AppError(
    "unsupported_format",
    `This SVG has ${what}, which cannot be drawn here. Export it as a PNG and upload that.`,
  );
}
