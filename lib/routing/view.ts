import { type Mode, parseMode } from "./mode";

/** Request headers that middleware sets. It drops any that a client sends. */
export const PARTNER_HEADER = "x-partner-id";
export const VIEW_HEADER = "x-portal-view";

/** What in the URL names the partner, and so must be repeated in the page's links. */
const MOUNTS = ["host", "path", "query"] as const;
export type Mount = (typeof MOUNTS)[number];

/**
 * Everything that makes one rendering of a portal page differ from another. It is spelled into the
 * page's internal path, so a cached page is never wrong and never needs purging.
 */
export interface View {
  themeId: string;
  revision: number;
  mode: Mode;
  isModeForced: boolean;
  isSignedIn: boolean;
  mount: Mount;
}

export function encodeView(view: View): string {
  const { themeId, revision, mode, mount } = view;
  return [themeId, revision, mode, mount, +view.isModeForced, +view.isSignedIn].join("_");
}

export function decodeView(key: string): View | undefined {
  const [themeId, revision, modeName, mountName, isModeForced, isSignedIn] = key.split("_");
  const mode = parseMode(modeName);
  const mount = MOUNTS.find((name) => name === mountName);
  if (!themeId || !mode || !mount) return undefined;
  return {
    themeId,
    revision: Number(revision),
    mode,
    mount,
    isModeForced: isModeForced === "1",
    isSignedIn: isSignedIn === "1",
  };
}
