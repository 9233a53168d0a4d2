import { createHash } from "node:crypto";

export interface Additions {
  /** The partner's, which serves the stylesheet, fonts and icons. */
  host: string;
  /** An inline script. */
  script?: string;
}

/** Each kind of resource goes by the first of its directives that a policy has. */
const STYLES = ["style-src-elem", "style-src", "default-src"];
const FONTS = ["font-src", "default-src"];
const IMAGES = ["img-src", "default-src"];
const SCRIPTS = ["script-src-elem", "script-src", "default-src"];

/** The app's Content-Security-Policy, widened by exactly what we add to its page. */
export function extendPolicy(header: string, additions: Additions): string {
  // A comma separates whole policies, all of which apply.
  return header
    .split(",")
    .map((policy) => extendOne(policy, additions))
    .join(",");
}

function extendOne(policy: string, { host, script }: Additions): string {
  const directives = new Map<string, string[]>();
  for (const directive of policy.split(";")) {
    const [name, ...sources] = directive.trim().split(/\s+/);
    if (name && !directives.has(name.toLowerCase())) directives.set(name.toLowerCase(), sources);
  }

  let isChanged = false;
  function allow(names: string[], addition: string, isAllowed: (sources: string) => boolean): void {
    const name = names.find((candidate) => directives.has(candidate));
    const sources = directives.get(name ?? "");
    if (!name || !sources || isAllowed(` ${sources.join(" ").toLowerCase()} `)) return;
    const kept = sources.filter((each) => each.toLowerCase() !== "'none'");
    // Widening the default would widen every other kind too.
    directives.set(name === "default-src" ? String(names.at(-2)) : name, [...kept, addition]);
    isChanged = true;
  }

  const allowsOwn = (sources: string): boolean => / ('self'|\*) /.test(sources);
  allow(STYLES, `${host}/brand/`, allowsOwn);
  allow(FONTS, `${host}/brand/`, allowsOwn);
  allow(IMAGES, `${host}/brand/ ${host}/favicon.ico`, allowsOwn);
  if (script) {
    const hash = `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
    // A first hash would switch 'unsafe-inline' off, and with it the app's own scripts.
    allow(
      SCRIPTS,
      hash,
      (sources) =>
        sources.includes(" 'unsafe-inline' ") && !/ '(nonce-|sha\d|strict-dynamic)/.test(sources),
    );
  }
  return isChanged ? [...directives].map((parts) => parts.flat().join(" ")).join("; ") : policy;
}
