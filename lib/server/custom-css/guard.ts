import { type CSSToken, mirrorVariantType, tokenize, TokenType } from "@csstools/css-tokenizer";
import { type AppError, fieldError } from "@/lib/validation/errors";

/** Functions in which a browser reads a string as a URL. */
const LOADERS = /^(url|src|image|(-webkit-)?image-set)$/;

/**
 * Refuses CSS that imports, loads from another origin, or is left unclosed. It works on tokens, as
 * the browser reads them, so that it also sees into custom properties and unknown rules.
 */
export function guardCss(css: string): void {
  const open: CSSToken[] = [];
  const refuse = (token: CSSToken, reason: string): never => {
    throw faultAt(css.slice(0, token[2]).split("\n").length, reason);
  };

  for (const token of tokenize({ css })) {
    const inLoader = LOADERS.test(functionName(open.at(-1)));
    const reason = faultOf(token, inLoader);
    if (reason) refuse(token, reason);

    const [innermost] = open.slice(-1);
    if (innermost && token[0] === closerOf(innermost)) open.pop();
    else if (closerOf(token)) open.push(token);
  }
  const unclosed = open.at(-1);
  if (unclosed) refuse(unclosed, `This “${unclosed[1]}” is never closed`);
}

function faultOf(token: CSSToken, inLoader: boolean): string | undefined {
  switch (token[0]) {
    case TokenType.AtKeyword:
      return /^import$/i.test(token[4].value)
        ? "@import is not allowed. Paste the rules in"
        : undefined;
    case TokenType.BadURL:
      return "This url() is malformed";
    case TokenType.BadString:
      return "This quotation mark is never closed";
    case TokenType.URL:
      return urlFault(token[4].value);
    case TokenType.String:
      return inLoader ? urlFault(token[4].value) : undefined;
    case TokenType.Function:
      // var() and its kin could supply any string.
      return inLoader && !/^(url|type)$/.test(functionName(token))
        ? `Write the address out here, without ${token[1]})`
        : undefined;
    default:
      return undefined;
  }
}

function urlFault(url: string): string | undefined {
  // `https:example.com` is a path on an https page but another host on an http one.
  const staysHome = ["http://a.invalid", "https://b.invalid"].every(
    (home) => URL.canParse(url, home) && new URL(url, home).origin === home,
  );
  if (staysHome || /^data:(image|font)\//i.test(url)) return undefined;
  return `${url.slice(0, 60)} is on another site. Use a path on the portal, or a data: image`;
}

function functionName(token: CSSToken | undefined): string {
  return token?.[0] === TokenType.Function ? token[4].value.toLowerCase() : "";
}

function closerOf([type]: CSSToken): TokenType | null {
  if (type === TokenType.Function) return TokenType.CloseParen;
  const opens = [TokenType.OpenParen, TokenType.OpenCurly, TokenType.OpenSquare].includes(type);
  return opens ? mirrorVariantType(type) : null;
}

export function faultAt(line: number, reason: string): AppError {
  return fieldError("invalid", "customCss", `Line ${line}: ${reason.replace(/[^.?]$/, "$&.")}`);
}
