/** The first segments of the studio's own routes, which no partner prefix may shadow. */
const STUDIO_SEGMENTS = `account admin api brand fonts join look mode partners portal preview
  reset-password setup share sign-in`.split(/\s+/);

export function isStudioPath(pathname: string): boolean {
  return STUDIO_SEGMENTS.includes(pathname.split("/")[1] ?? "");
}
