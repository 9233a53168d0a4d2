import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { MODE_SCRIPT } from "@/lib/portal/mode-script";
import { log } from "@/lib/server/infra/log";
import { appRoot } from "@/lib/server/infra/package-file";
import { shared } from "@/lib/server/infra/shared";

/** Client components whose HTML is all that they need, once `MODE_SCRIPT` is on the page. */
const STATIC_SOURCES = [
  /\/next\/dist\/(esm\/)?(client\/components|lib\/framework|lib\/metadata)\//,
  /\/components\/portal\/portal-context\.tsx/,
  /\/components\/ui\/mode-switch\.tsx/,
  /\/app\/portal\/\[view\]\/error\.tsx/,
];
/** Of the one page that has them all. */
const MANIFEST = ".next/server/app/portal/[view]/missing/page_client-reference-manifest.js";

/** Every tag is matched, and a style with its text, so that nothing inside one is taken for a tag. */
const TAG = /<(script|style)\b[^>]*>.*?<\/\1>|<[a-z][^>"]*(?:"[^"]*"[^>"]*)*>/gs;
const FLIGHT = /^<script>self\.__next_f\.push\(\[1,"(.*)"\]\)<\/script>$/s;
const FRAMEWORK = [
  /^<script>\(?self\.__next_f\b/,
  /^<script [^>]*(src="\/_next\/static\/|id="_R_")/,
  /^<link (?=[^>]*as="script")[^>]*href="\/_next\/static\//,
];

interface Manifests {
  __RSC_MANIFEST?: Record<string, { clientModules: Record<string, { id: number | string }> }>;
}

/** The build's ids for `STATIC_SOURCES`. Without them every page hydrates, which is only slower. */
export function staticModules(): ReadonlySet<string> {
  return shared("staticModules", () => {
    const scope: Manifests = {};
    try {
      runInNewContext(readFileSync(join(appRoot(), MANIFEST), "utf8"), scope);
    } catch (err) {
      log().warn({ err }, "The build's manifest could not be read, so every page loads React.");
    }
    const ids = Object.values(scope.__RSC_MANIFEST ?? {})
      .flatMap(({ clientModules }) => Object.entries(clientModules))
      .filter(([source]) => STATIC_SOURCES.some((pattern) => pattern.test(source)))
      .map(([, { id }]) => JSON.stringify(id));
    return new Set(ids);
  });
}

/**
 * The page without React and its data, unless it has a client component that is not in `modules`.
 * Next has no setting for this, but the data that it inlines names each one that the page uses.
 */
export function dropFramework(page: Buffer, modules: ReadonlySet<string>): Buffer {
  let flight = "";
  // Latin-1 maps bytes to characters one to one, and only ASCII is looked for.
  const html = page.toString("latin1").replace(TAG, (tag) => {
    flight += FLIGHT.exec(tag)?.[1] ?? "";
    return FRAMEWORK.some((pattern) => pattern.test(tag)) ? "" : tag;
  });
  const used = Array.from(flight.matchAll(/:I\[([^,]{1,200})/g), ([, id = ""]) => id);
  // What failed on the server is tried again in the browser.
  const hasError = flight.includes(":E{");
  const end = html.lastIndexOf("</body>");
  if (used.length === 0 || !used.every((id) => modules.has(id)) || hasError || end < 0) return page;
  return Buffer.from(
    `${html.slice(0, end)}<script>${MODE_SCRIPT}</script>${html.slice(end)}`,
    "latin1",
  );
}
