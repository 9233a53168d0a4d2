import { Transform } from "node:stream";
import { Parser } from "htmlparser2";
import type { Attributes } from "./libraries";

export interface HeadChanges {
  root: (own: Attributes) => Attributes;
  /** For a policy in a `<meta>`. */
  policy: (own: string) => string;
  /** Markup for the end of the head, in ASCII. It is asked for after any `policy`. */
  append: () => string;
}

const IN_HEAD = /^(base|link|meta|noscript|script|style|template|title|noframes)$/;
const ICON = /(^|\s)(icon|apple-touch-icon(-precomposed)?|mask-icon)(\s|$)/i;
/** Of one unfinished tag or comment. Past it the page goes on as it is. */
const HOLD_LIMIT = 2 * 1024 * 1024;

/**
 * Changes a document's `<html>` tag and head as it streams, and leaves a fragment alone. What
 * follows the head is not parsed. Bytes are read as Latin-1, which keeps each one as it is in
 * UTF-8 and every other encoding that agrees with ASCII.
 */
export function rewriteHead(changes: HeadChanges): Transform {
  /** Input from the position `sent` on, which has not been passed on yet. */
  let held = "";
  let sent = 0;
  let output = "";
  let state: "start" | "document" | "head" | "done" = "start";
  /** How deep within an element of the head. */
  let depth = 0;

  function passTo(position: number): void {
    if (position <= sent) return;
    output += held.slice(0, position - sent);
    held = held.slice(position - sent);
    sent = position;
  }

  function replaceTag(markup: string): void {
    passTo(parser.startIndex);
    const before = output;
    passTo(parser.endIndex + 1);
    output = before + markup;
  }

  function endHead(position: number): void {
    passTo(position);
    if (state === "document") output += tag("html", changes.root({}));
    if (state !== "start") output += changes.append();
    state = "done";
    parser.pause();
  }

  function onTag(name: string, own: Attributes): void {
    if (name === "html" && state !== "head") {
      replaceTag(tag(name, { ...own, ...changes.root(own) }));
      state = "head";
      return;
    }
    if (name === "head" && state === "start") state = "document";
    if (state === "start" || (depth === 0 && name !== "head" && !IN_HEAD.test(name))) {
      return endHead(parser.startIndex);
    }
    if (state === "document") {
      passTo(parser.startIndex);
      output += tag("html", changes.root({}));
      state = "head";
    }
    if (name !== "head") depth++;
    if (name === "link" && ICON.test(own.rel ?? "")) replaceTag("");
    if (name === "meta" && own["http-equiv"]?.toLowerCase() === "content-security-policy") {
      const content = (own.content ?? "").replace(/&(#39|#x27|apos);/gi, "'");
      replaceTag(tag(name, { ...own, content: changes.policy(content) }));
    }
    passTo(parser.endIndex + 1);
  }

  const parser: Parser = new Parser(
    {
      onprocessinginstruction(name) {
        if (state === "start" && name === "!doctype") state = "document";
      },
      onopentag: (name, own) => state === "done" || onTag(name, own),
      onclosetag(name) {
        if (state === "done") return;
        if (name === "head" || name === "html") endHead(parser.startIndex);
        else depth--;
      },
      ontext(text) {
        if (state === "done") return;
        // The second range is a byte-order mark.
        if (depth === 0 && /[^\s\xef\xbb\xbf]/.test(text)) endHead(parser.startIndex);
        else passTo(parser.endIndex + 1);
      },
    },
    { decodeEntities: false },
  );

  function take(): Buffer {
    if (state === "done") passTo(sent + held.length);
    const bytes = Buffer.from(output, "latin1");
    output = "";
    return bytes;
  }

  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      if (state === "done") return done(null, chunk);
      const text = chunk.toString("latin1");
      held += text;
      parser.write(text);
      if (held.length > HOLD_LIMIT) state = "done";
      done(null, take());
    },
    flush(done) {
      if (state !== "done" && depth === 0) endHead(sent + held.length);
      state = "done";
      done(null, take());
    },
  });
}

/** Values are as the app wrote them, entities and all. Only one from single quotes can hold `"`. */
function tag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${value.replaceAll('"', "&quot;")}"`,
  );
  return `<${name}${pairs.join("")}>`;
}
