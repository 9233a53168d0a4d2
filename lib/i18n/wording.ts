import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser";
import type { z } from "zod";
import { line, paragraphs } from "@/lib/validation/text";
import {
  type MessageDeclaration,
  type Placeholder,
  PROSE_LIMIT,
  type WordingKey,
} from "./messages";

/** A partner's own versions of messages, as ICU text. */
export type Wording = Partial<Record<WordingKey, string>>;

/** Each text of a `Wording` with its syntax tree, stored at publishing so that no visit parses it. */
export type CompiledWording = [text: string, tree: MessageFormatElement[]][];

/** With the limits on length, this bounds how long a message can come out. */
const MAX_PLACEHOLDERS = 10;
const PLURAL_FORM = /^(zero|one|two|few|many|other|=\d{1,4})$/;

/** Markup is text. So is an apostrophe, although ICU would read `d'{name}` as a quoted brace. */
export function parseMessage(text: string): MessageFormatElement[] {
  const literal = text.replace(/''|'[{}]'|'/g, (quote) => (quote === "'" ? "''" : quote));
  return parse(literal, { ignoreTag: true, shouldParseSkeletons: false });
}

export function compileWording(wording: Wording = {}): CompiledWording {
  return Object.values(wording).flatMap((text) => (text ? [[text, parseMessage(text)]] : []));
}

/** A rewording of one message. */
export function rewording({ limit, placeholders }: MessageDeclaration): z.ZodString {
  return (limit === PROSE_LIMIT ? paragraphs : line)(limit).superRefine((text, context) => {
    const message = text.length <= limit && findFault(text, placeholders);
    if (message) context.addIssue({ code: "custom", message });
  });
}

export function listPlaceholders(placeholders: Placeholder[]): string {
  const names = placeholders.map((name) => `{${name}}`);
  return new Intl.ListFormat("en-GB").format(names) || "no placeholders";
}

/** Of ICU, only placeholders and one level of plurals are taken, which are cheap to format. */
function findFault(text: string, placeholders: Placeholder[]): string | undefined {
  const offer = `This text takes ${listPlaceholders(placeholders)}.`;
  let uses = 0;

  function faultIn(element: MessageFormatElement, isInPlural: boolean): string | undefined {
    if (element.type === TYPE.literal) return undefined;
    if (++uses > MAX_PLACEHOLDERS) return `Use at most ${MAX_PLACEHOLDERS} placeholders.`;
    if (element.type === TYPE.pound) return undefined;
    const name = element.value;
    if (!placeholders.some((known) => known === name)) return `There is no {${name}}. ${offer}`;
    if (element.type === TYPE.argument) return undefined;
    if (element.type !== TYPE.plural || name !== "count" || isInPlural) {
      return `Write {${name}} alone, with nothing else between the braces.`;
    }
    const unknown = Object.keys(element.options).find((form) => !PLURAL_FORM.test(form));
    if (unknown) return `“${unknown}” is no plural form. Use zero, one, two, few, many or other.`;
    return Object.values(element.options)
      .flatMap(({ value }) => value.map((inner) => faultIn(inner, true)))
      .find(Boolean);
  }

  try {
    return parseMessage(text)
      .map((element) => faultIn(element, false))
      .find(Boolean);
  } catch (error) {
    return String(error).includes("MISSING_OTHER_CLAUSE")
      ? "A plural needs the form “other”, as in {count, plural, one {# day} other {# days}}."
      : `Braces go in pairs around a placeholder. ${offer}`;
  }
}
