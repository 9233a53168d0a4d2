import { LRUCache } from "lru-cache";
import { z } from "zod";
import { compileWording } from "@/lib/i18n/wording";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { label } from "@/lib/routing/slug";
import { MAX_PALETTES, newPaletteSchema } from "@/lib/schemas/palettes";
import { MAX_THEMES } from "@/lib/schemas/themes";
import {
  author,
  id,
  moment,
  section,
  type Target,
  wholeNumber,
} from "@/lib/server/backup/partner/section";
import { asFault } from "@/lib/server/compiled-text/read-compiled";
import { toStored } from "@/lib/server/compiled-text/stored-form";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { enqueue } from "@/lib/server/infra/jobs";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { SCHEDULE_QUEUE } from "@/lib/server/themes/schedule-publish";
import { documentSchema, type ThemeDocument } from "@/lib/theme/document";
import { storedTokensSchema } from "@/lib/theme/stored-tokens";
import { AppError } from "@/lib/validation/errors";

const OF_A_THEME = {
  join: `JOIN "Theme" ON "Theme".id = t."themeId"`,
  computed: { theme: `"Theme".name` },
  hasLargeRows: true,
};

const look = {
  theme: label,
  document: documentSchema,
  tokens: storedTokensSchema,
  publishedBy: author,
};

export const THEMES = section({
  name: "themes",
  table: "Theme",
  orderBy: "t.id",
  hasLargeRows: true,
  most: MAX_THEMES,
  row: z.strictObject({
    id,
    name: label,
    draft: documentSchema,
    draftRevision: wholeNumber.max(2 ** 30),
    liveVersion: wholeNumber,
    createdAt: moment,
  }),
  async load(rows, target) {
    const { tx, partnerId, idFor, themes, notes } = target;
    for (const row of rows) {
      const compiledCss = await compileCss(partnerId, row.draft);
      if (compiledCss?.fault)
        notes.push(`The theme ${row.name} has faulty CSS: ${compiledCss.fault}`);
      const id = idFor(row.id);
      await tx.theme.createMany({ data: { ...row, id, partnerId, compiledCss } });
      themes.set(row.name, id);
    }
  },
  async finish(target) {
    const { tx, partnerId } = target;
    themeIdOf(target, DEFAULT_THEME);
    const [broken] = await tx.$queryRaw<{ name: string }[]>`
      SELECT name FROM "Theme" LEFT JOIN "ThemeVersion" ON "themeId" = id
      WHERE "partnerId" = ${partnerId}::uuid GROUP BY id
      HAVING count(number) - 1 <> "liveVersion" OR max(number) <> "liveVersion"`;
    if (!broken) return;
    throw new AppError(
      "invalid",
      `The versions of the theme ${broken.name} do not run from 0 to its live one.`,
    );
  },
});

export const VERSIONS = section({
  ...OF_A_THEME,
  name: "versions",
  table: "ThemeVersion",
  orderBy: `t."themeId", t.number`,
  row: z.strictObject({ ...look, number: wholeNumber, publishedAt: moment }),
  async load(rows, target) {
    const data: Prisma.ThemeVersionCreateManyInput[] = [];
    for (const { theme, ...row } of rows) {
      const { wording } = row.document;
      data.push({
        ...row,
        themeId: themeIdOf(target, theme),
        compiledCss: await compileCss(target.partnerId, row.document),
        compiledWording: wording && (compileWording(wording) as object),
      });
    }
    await target.tx.themeVersion.createMany({ data });
  },
});

export const SCHEDULES = section({
  ...OF_A_THEME,
  name: "schedules",
  table: "ScheduledPublish",
  orderBy: "t.id",
  row: z.strictObject({ ...look, at: moment }),
  async load(rows, target) {
    const { tx, partnerId, notes } = target;
    for (const { theme, ...row } of rows) {
      const themeId = themeIdOf(target, theme);
      const compiledCss = await compileCss(partnerId, row.document);
      const { id } = await tx.scheduledPublish.create({ data: { ...row, themeId, compiledCss } });
      await enqueue(tx, SCHEDULE_QUEUE, { id, themeId }, row.at);
      if (row.at < new Date())
        notes.push(`The scheduled publish of the theme ${theme} is overdue, and goes ahead.`);
    }
  },
});

export const PALETTES = section({
  name: "palettes",
  table: "SavedPalette",
  orderBy: "t.id",
  most: MAX_PALETTES,
  row: z.strictObject({ id, ...newPaletteSchema.shape, createdAt: moment }),
  load: (rows, { tx, partnerId, idFor }) =>
    tx.savedPalette.createMany({
      data: rows.map((row) => ({ ...row, id: idFor(row.id), partnerId })),
    }),
});

export function themeIdOf({ themes }: Target, name: string): string {
  const id = themes.get(name);
  if (!id) throw new AppError("invalid", `It has no theme named ${name}.`);
  return id;
}

/** Most versions have the CSS of the one before. */
const recent = new LRUCache<string, Prisma.InputJsonObject>({ max: 20 });

/** CSS that does not compile is kept but never served, as where it came from. */
async function compileCss(
  partnerId: string,
  { customCss }: ThemeDocument,
): Promise<Prisma.InputJsonObject | undefined> {
  if (!customCss) return undefined;
  if (!recent.has(customCss)) {
    const compiling = runInPool(partnerId, "compileCustomCss", customCss);
    recent.set(
      customCss,
      toStored(customCss, await compiling.then((value) => ({ value }), asFault)),
    );
  }
  return recent.get(customCss);
}
