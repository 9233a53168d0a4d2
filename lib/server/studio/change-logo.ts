import { createHash } from "node:crypto";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import type { Upload } from "@/lib/validation/uploads";

/** Reads any file that a partner's logo may be. One that is refused leaves the old logo. */
export async function setStudioLogo(actor: Actor, upload: Upload): Promise<void> {
  requireAdmin(actor);
  const { logo, logoDark, mark } = (await runInPool("studio", "prepareLogo", upload.bytes)).images;
  const data = {
    logo: new Uint8Array(logo.bytes),
    logoDark: new Uint8Array(logoDark.bytes),
    mark: mark ? new Uint8Array(mark.bytes) : null,
    logoHash: createHash("sha256").update(logo.bytes).digest("hex"),
    logoRatio: logo.width / logo.height,
  };
  await transaction(async (tx) => {
    await tx.studio.upsert({ where: { id: 1 }, create: { id: 1, ...data }, update: data });
    await record(tx, actor, { action: "studio.logo_set", summary: "Changed the studio's logo" });
  });
}

export async function removeStudioLogo(actor: Actor): Promise<void> {
  requireAdmin(actor);
  await transaction(async (tx) => {
    const { count } = await tx.studio.updateMany({
      where: { logoHash: { not: null } },
      data: { logo: null, logoDark: null, mark: null, logoHash: null, logoRatio: null },
    });
    if (count === 0) return;
    await record(tx, actor, {
      action: "studio.logo_removed",
      summary: "Removed the studio's logo",
    });
  });
}
