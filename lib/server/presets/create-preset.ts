import { slugify } from "@/lib/routing/slug";
import { MAX_PRESETS, newPresetSchema } from "@/lib/schemas/presets";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { advisoryLock } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { getDraft } from "@/lib/server/themes/get-draft";
import { readableLook } from "@/lib/server/themes/readable-look";
import { styleOf } from "@/lib/theme/preset";
import { AppError, parseInput } from "@/lib/validation/errors";
import { describePreset, getPreset, type Preset } from "./find-presets";

/** Creates a preset from a document, another preset, a partner's theme, or the defaults. */
export async function createPreset(actor: Actor, input: unknown): Promise<Preset> {
  requireAdmin(actor);
  const { name, description, copyOf, fromTheme, ...given } = parseInput(newPresetSchema, input);
  const source = fromTheme
    ? await getDraft(actor, fromTheme)
    : copyOf
      ? await getPreset(actor, copyOf)
      : given;
  const { document } = readableLook(styleOf(source.document ?? {}));

  return transaction(async (tx) => {
    await advisoryLock(tx, "presets");
    const taken = (await tx.preset.findMany({ select: { slug: true } })).map(({ slug }) => slug);
    if (taken.length >= MAX_PRESETS) {
      throw new AppError("conflict", `There can be ${MAX_PRESETS} presets. Delete one first.`);
    }
    const slug = freeSlug(slugify(name.slice(0, 50)) || "preset", taken);
    const row = await tx.preset.create({ data: { slug, name, description, document } });
    await record(tx, actor, { action: "preset.created", summary: `Created the preset ${name}` });
    return describePreset(row);
  });
}

function freeSlug(wanted: string, taken: string[], attempt = 1): string {
  const slug = attempt === 1 ? wanted : `${wanted}-${attempt}`;
  return taken.includes(slug) ? freeSlug(wanted, taken, attempt + 1) : slug;
}
