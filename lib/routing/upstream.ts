import { isUnder } from "./locate";

export interface UpstreamRules {
  /** Empty for all of them. */
  paths: readonly string[];
  membersOnly: boolean;
  skipPaths: readonly string[];
}

const BRAND_FILES = ["/favicon.ico", "/manifest.webmanifest"];
const MEMBER_PAGES = ["/sign-in", "/sign-in/confirm", "/account", "/mode"];

/** Whether a path on a partner's host belongs to the operator's app, and not to the portal. */
export function isUpstreamPath(path: string, rules: UpstreamRules): boolean {
  const isWithin = (folder: string): boolean => isUnder(path, folder);
  if (path.startsWith("/brand/") || BRAND_FILES.includes(path)) return false;
  if (rules.skipPaths.some(isWithin)) return false;
  if (rules.membersOnly && MEMBER_PAGES.includes(path)) return false;
  // A Next.js app keeps its files at the root, whatever prefix its pages have.
  return rules.paths.length === 0 || rules.paths.some(isWithin) || isWithin("/_next");
}
