import type { Compiled } from "@/lib/portal/portal";
import { readCompiled } from "@/lib/server/compiled-text/read-compiled";
import { db } from "@/lib/server/infra/database";
import type { Prisma, Theme, ThemeVersion } from "@/lib/server/infra/generated/client";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import type { ThemeDocument } from "@/lib/theme/document";

export async function draftCss(theme: Theme): Promise<Compiled<string>> {
  const { id, partnerId } = theme;
  const source = cssOf(theme.draft);
  if (!source) return { value: "" };
  const where = { id, draft: { path: ["customCss"], equals: source } };
  return readCompiled({
    key: `draft ${id}`,
    source,
    column: theme.compiledCss,
    compile: () => runInPool(partnerId, "compileCustomCss", source),
    store: (compiledCss) => db().theme.updateMany({ where, data: { compiledCss } }),
  });
}

export async function versionCss(
  partnerId: string,
  version: ThemeVersion,
): Promise<Compiled<string>> {
  const { themeId, number } = version;
  const source = cssOf(version.document);
  if (!source) return { value: "" };
  return readCompiled({
    key: `version ${themeId} ${number}`,
    source,
    column: version.compiledCss,
    compile: () => runInPool(partnerId, "compileCustomCss", source),
    store: (compiledCss) =>
      db().themeVersion.updateMany({ where: { themeId, number }, data: { compiledCss } }),
  });
}

function cssOf(document: Prisma.JsonValue): string {
  return (document as ThemeDocument).customCss ?? "";
}
