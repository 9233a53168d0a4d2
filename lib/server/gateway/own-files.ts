import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { appRoot } from "@/lib/server/infra/package-file";

/**
 * Tells our scripts and styles from those of an app that is built on Next.js too, and so shares
 * `/_next/static/` with us. Their names hold a hash of their content.
 */
export function ownFiles(isDev: boolean): (path: string) => boolean {
  const folder = join(appRoot(), ".next", isDev ? "dev" : "", "static");
  const list = (): Set<string> => {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    return new Set(names.map((name) => `/_next/static/${name.replaceAll(sep, "/")}`));
  };
  let paths: Set<string> | undefined;
  return (path) => {
    if (!path.startsWith("/_next/static/")) return false;
    if (isDev || !paths) paths = list();
    return paths.has(path.replace(/%5B/gi, "[").replace(/%5D/gi, "]"));
  };
}
