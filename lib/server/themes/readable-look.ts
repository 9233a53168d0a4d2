import { formatRatio } from "@/lib/color/contrast";
import { auditTheme } from "@/lib/theme/audit";
import type { ThemeDocument } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import { modeOf } from "@/lib/theme/roles";
import { AppError } from "@/lib/validation/errors";
import type { Look } from "./stored-look";

/** Resolves a document, and refuses it with the list of any pairs that are too hard to read. */
export function readableLook(document: ThemeDocument): Look {
  const tokens = resolveTheme(document);
  const failures = auditTheme(tokens).filter((result) => !result.passes);
  if (failures.length === 0) return { document, tokens };
  const issues = failures.map(({ scheme, foreground, background, ratio, required }) => ({
    path: `overrides.${modeOf(scheme)}`,
    message: `${foreground} on ${background} (${scheme}) is ${formatRatio(ratio)} and needs ${required}:1.`,
  }));
  const message = `Some colours are too hard to read: ${issues[0]?.message}`;
  throw new AppError("low_contrast", message, { issues, details: { failures } });
}
