import { tokenize, TokenType } from "@csstools/css-tokenizer";
import type { AppError } from "@/lib/validation/errors";
import { faultAt } from "./guard";

function reasonAt(css: string, at: number): string | undefined {
  if (/^<\/?style\b/i.test(css.slice(at, at + 8))) {
    return "Remove the <style> and </style> tags, and keep the rules between them";
  }
  // After a colon it is more likely part of an address.
  const isComment = css.startsWith("//", at) && css[at - 1] !== ":";
  return isComment ? "CSS has no // comments. Write /* a comment */ instead" : undefined;
}

/** HTML or Sass pasted as CSS, for which a parser's own message would be a riddle. */
export function foreignSyntax(css: string): AppError | undefined {
  for (const [type, , at] of tokenize({ css })) {
    const reason = type === TokenType.Delim && reasonAt(css, at);
    if (reason) return faultAt(css.slice(0, at).split("\n").length, reason);
  }
  return undefined;
}
