import { transform } from "lightningcss";
import { faultAt } from "./fault";
import { guardCss } from "./guard";

/** A partner's CSS, checked and reprinted for a `<style>` element. Its errors name their line. */
export function compileCustomCss(css: string): string {
  if (!css) return "";
  guardCss(css);
  // In a string the escape means the same, and nowhere else does `</` mean anything.
  const compiled = reprint(css).replaceAll("</", "<\\/");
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
