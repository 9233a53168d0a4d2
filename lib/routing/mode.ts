export const MODES = ["light", "dark", "system"] as const;
export type Mode = (typeof MODES)[number];

export const MODE_COOKIE = "mode";

export function parseMode(value: unknown): Mode | undefined {
  return MODES.find((mode) => mode === value);
}

/** What a theme or a page says about the mode. */
export interface ModeRule {
  default: Mode;
  forced: boolean;
}

/** A forced mode beats the visitor's choice, which beats a default. A page beats its theme. */
export function chooseMode(
  cookie: string | undefined,
  theme: ModeRule,
  page?: ModeRule,
): { mode: Mode; isModeForced: boolean } {
  const forced = [page, theme].find((rule) => rule?.forced);
  const mode = forced?.default ?? parseMode(cookie) ?? (page ?? theme).default;
  return { mode, isModeForced: forced !== undefined };
}

/** `<html data-theme>`. Without the attribute, a media query follows the system. */
export function themeAttribute(mode: Mode): "light" | "dark" | undefined {
  return mode === "system" ? undefined : mode;
}

/** For `Set-Cookie` and `document.cookie` alike. Scripts may read it; it holds nothing secret. */
export function modeCookie(mode: Mode, isSecure: boolean): string {
  return `${MODE_COOKIE}=${mode}; Path=/; Max-Age=31536000; SameSite=Lax${isSecure ? "; Secure" : ""}`;
}
