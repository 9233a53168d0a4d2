/** Pages on the studio's host that show a partner's draft, whose font stylesheet may be anywhere. */
const SHOWS_DRAFT = /^\/(preview|look|share)(\/|$)/;

function policy(scripts: string, outsideFonts: string, ancestors: readonly string[] = []): string {
  return [
    "default-src 'self'",
    `script-src 'self' ${scripts}`,
    // Themes are inline styles by design.
    `style-src 'self' 'unsafe-inline' ${outsideFonts}`,
    `font-src 'self' data: ${outsideFonts}`,
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    `frame-ancestors 'self' ${ancestors.join(" ")}`,
  ]
    .map((directive) => directive.trim())
    .join("; ");
}

/** React needs `eval` to show call stacks in development. */
const DEV_SCRIPTS = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";

/** `ancestors` are the other origins that may frame the page. */
export function studioPolicy(
  pathname: string,
  nonce: string,
  ancestors?: readonly string[],
): string {
  const outsideFonts = SHOWS_DRAFT.test(pathname) ? "https: http:" : "";
  return policy(`'nonce-${nonce}'${DEV_SCRIPTS}`, outsideFonts, ancestors);
}

/**
 * A cached page cannot have a fresh nonce, so Next's inline scripts are allowed as a kind. A font
 * stylesheet may load its files from yet another host, which is why it opens all of HTTPS.
 */
export function portalPolicy(fontStylesheet: string): string {
  const outsideFonts = fontStylesheet && `${new URL(fontStylesheet).origin} https:`;
  return `${policy(`'unsafe-inline'${DEV_SCRIPTS}`, outsideFonts)}; form-action 'self'`;
}
