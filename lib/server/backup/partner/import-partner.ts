import { lockFiles } from "@/lib/server/assets/remove-files";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { MANIFEST, readArchive } from "@/lib/server/backup/archive";
import { isUniqueViolation } from "@/lib/server/infra/database";
import { log } from "@/lib/server/infra/log";
import { transaction } from "@/lib/server/infra/transaction";
import { describePartner, type PartnerSummary } from "@/lib/server/partners/describe-partner";
import { planOf } from "@/lib/server/plans/enforce-plan";
import { announceChange } from "@/lib/server/sites/changes";
import { AppError, isAppError, parseInput } from "@/lib/validation/errors";
import { chooseIds, type IdentityOptions, insertPartner } from "./identity";
import { at, loadEntries } from "./load-entries";
import { FileLoader } from "./load-files";
import { inspectArchive, KIND, manifestSchema } from "./manifest";
import type { Target } from "./section";
import { SECTIONS } from "./sections";

const TIMEOUT_MS = 24 * 3_600_000;

export interface ImportOptions extends IdentityOptions {
  /** False leaves out the team. */
  team?: boolean;
  signal?: AbortSignal;
}

export interface ImportReport {
  partner: PartnerSummary;
  exportedAt: Date;
  keptIds: boolean;
  /** The archive's rows, by section. */
  counts: Record<string, number>;
  notes: string[];
}

/**
 * Makes a partner of an archive, wholly or not at all. An owner may have written any of it, so each
 * value is checked as if it were typed, and all markup is compiled here. The work is done on the
 * event loop, which suits a command but not a server.
 */
export async function importPartner(
  actor: Actor,
  path: string,
  options: ImportOptions = {},
): Promise<ImportReport> {
  requireAdmin(actor);
  const { signal } = options;
  const refuse = (error: unknown): never => explain(path, error);
  const head = await inspectArchive(path, signal);
  const manifest = await at(MANIFEST, () => parseInput(manifestSchema, head)).catch(refuse);
  const identity = await chooseIds(manifest, options);
  const partnerId = identity.idFor(manifest.partner.id);
  const files = new FileLoader(partnerId);

  return transaction(async (tx) => {
    // The jobs that remove a deleted partner's files may still be running.
    await lockFiles(tx, partnerId);
    const partner = await insertPartner(tx, manifest, identity, options);
    const target: Target = {
      tx,
      partnerId,
      slug: partner.slug,
      planStorageMb: (await planOf(tx, partnerId))?.storageMb ?? 0,
      idFor: identity.idFor,
      hasLog: (await tx.auditEntry.findFirst({ where: { partnerId } })) !== null,
      themes: new Map(),
      awaitedFiles: new Map(),
      team: [],
      notes: [],
    };
    const counts = await loadEntries(readArchive(path, KIND), target, files, signal).catch(refuse);
    if (options.team === false) target.team = [];
    for (const { name, finish } of SECTIONS) await at(name, () => finish?.(target)).catch(refuse);

    await announceChange(tx, partnerId);
    const exportedAt = manifest.createdAt;
    const summary = `Imported the partner ${partner.name}, as it was on ${exportedAt.toISOString().slice(0, 10)}`;
    await record(tx, actor, { action: "partner.created", summary, partnerId });
    signal?.throwIfAborted();
    const { notes } = target;
    return {
      partner: describePartner(partner),
      exportedAt,
      keptIds: identity.keepsIds,
      counts,
      notes,
    };
  }, TIMEOUT_MS).catch(async (error: unknown) => {
    await files
      .undo()
      .catch((err: unknown) =>
        log().warn({ err }, "Some files of the failed import are still in the store."),
      );
    if (!isUniqueViolation(error)) throw error;
    throw new AppError(
      "conflict",
      "Another partner has just taken this one's slug or external ID.",
    );
  });
}

function explain(path: string, error: unknown): never {
  const cause = isAppError(error) ? error.cause : error;
  if (cause instanceof Error && (cause !== error || "syscall" in cause)) {
    const message = `The file store failed, so nothing was imported: ${cause.message || cause.name}`;
    throw new AppError("unavailable", message);
  }
  if (!isAppError(error) || error.code !== "invalid") throw error;
  // The message may quote the archive, and is printed on a terminal.
  const fault = error.message.replace(/\p{Cc}/gu, " ");
  throw new AppError(
    "invalid",
    `${path} has been edited, or is from a newer release. Nothing was imported.\n${fault}`,
  );
}
