import { transform } from "lightningcss";
import { fieldError } from "@/lib/validation/errors";
import { foreignSyntax } from "./foreign-syntax";
import { faultAt, guardCss } from "./guard";

/** Every page of the portal carries it. The longest CSS allowed fits, in any script. */
const MAX_BYTES = 200_000;

/**
 * A partner's CSS, checked and reprinted for a `<style>` element. Its errors name their line.
 * lightningcss can take for ever, or run out of stack and end the process: call it in the pool.
 */
export function compileCustomCss(css: string): string {
  if (!css) return "";
  try {
    return compile(css);
  } catch (error) {
    throw foreignSyntax(css) ?? error;
  }
}

function compile(css: string): string {
  guardCss(css);
  // In a string the escape means the same, and nowhere else does `</` mean anything.
  const compiled = reprint(css).replaceAll("</", "<\\/");
  if (Buffer.byteLength(compiled) > MAX_BYTES) {
    const message = `Once compiled, this CSS is over ${MAX_BYTES / 1000} KB. Remove some rules.`;
    throw fieldError("invalid", "customCss", message);
  }
  guardCss(compiled);
  return compiled;
}

function reprint(css: string): string {
  try {
    return transform({
      filename: "custom.css",
      code: Buffer.from(css),
      minify: true,
    }).code.toString();
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw faultAt(loc?.line ?? 1, message.replace(/token \w+\((".*")\)/, "$1"));
  }
}
