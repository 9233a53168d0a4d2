import type { Dialect } from "@/lib/portal/compile-markdown";
import type { Compiled, CompiledPage, PageHtml } from "@/lib/portal/portal";
import { asFault, readCompiled } from "@/lib/server/compiled-text/read-compiled";
import { fromStored, toStored } from "@/lib/server/compiled-text/stored-form";
import { db } from "@/lib/server/infra/database";
import type { Page, Prisma } from "@/lib/server/infra/generated/client";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { describePage } from "./rows";

/**
 * The compiled form to save with `body`. Text that the page has already is never refused, so that
 * one shown as plain text can still be renamed or kept for members; saving gives it another try.
 */
export async function compileBody(
  partnerId: string,
  body: string,
  current?: Page,
): Promise<Prisma.InputJsonObject> {
  if (body !== current?.body) {
    return stored(body, "current", { value: await toHtml(partnerId, body, "current") });
  }
  if (fromStored(body, current.compiledBody)?.value) {
    return current.compiledBody as Prisma.InputJsonObject;
  }
  return recompileBody(partnerId, body, "0.1.0");
}

/** The same for a text that was accepted once, whose failure is stored and not thrown. */
export async function recompileBody(
  partnerId: string,
  body: string,
  dialect: Dialect,
): Promise<Prisma.InputJsonObject> {
  const compiling = toHtml(partnerId, body, dialect);
  return stored(body, dialect, await compiling.then((value) => ({ value }), asFault));
}

/** A partner's archive holds no HTML, and needs the dialect to have the same made again. */
function stored(
  body: string,
  dialect: Dialect,
  compiled: Compiled<PageHtml>,
): Prisma.InputJsonObject {
  return { ...toStored(body, compiled), dialect };
}

export async function withCompiledBody(page: Page): Promise<CompiledPage> {
  const { id, partnerId, body } = page;
  const compiled = await readCompiled({
    key: `page ${id}`,
    source: body,
    column: page.compiledBody,
    // Every save since has stored its own outcome.
    compile: () => toHtml(partnerId, body, "0.1.0"),
    // Prisma would move `updatedAt`, and an open editor would take that for a colleague's save.
    store: (column) => db().$executeRaw`
      UPDATE "Page" SET "compiledBody" = ${JSON.stringify(column)}::jsonb
      WHERE id = ${id}::uuid AND body = ${body}`,
  });
  return { ...describePage(page), compiled };
}

async function toHtml(partnerId: string, body: string, dialect: Dialect): Promise<PageHtml> {
  return body ? runInPool(partnerId, "compileMarkdown", body, dialect) : { pieces: [], paths: [] };
}
