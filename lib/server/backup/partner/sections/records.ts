import { z } from "zod";
import { MODES } from "@/lib/routing/mode";
import { author, id, moment, section, wholeNumber } from "@/lib/server/backup/partner/section";
import { line, verbatim } from "@/lib/validation/text";

export const ACTIVITY = section({
  name: "activity",
  table: "AuditEntry",
  orderBy: "t.id",
  row: z.strictObject({
    id,
    actor: author,
    actorEmail: line(254).nullable(),
    action: line(100),
    summary: verbatim(10_000),
    times: wholeNumber.max(2 ** 30),
    createdAt: moment,
  }),
  async load(rows, { tx, partnerId, idFor, hasLog }) {
    // Our own goes further, and addresses may have been erased from it since.
    if (hasLog) return;
    const data = rows.map((row) => ({ ...row, id: idFor(row.id), partnerId }));
    await tx.auditEntry.createMany({ data });
  },
});

export const VIEWS = section({
  name: "views",
  table: "DailyViews",
  orderBy: `t.day, t."themeId", t.page, t.mode`,
  row: z.strictObject({
    day: z.iso.date("Give a date.").transform((text) => new Date(text)),
    // An id and not a name, since the theme may have been deleted.
    themeId: id,
    page: line(300),
    mode: z.enum(MODES),
    views: wholeNumber,
  }),
  load: (rows, { tx, partnerId, idFor }) =>
    tx.dailyViews.createMany({
      data: rows.map((row) => ({ ...row, themeId: idFor(row.themeId), partnerId })),
    }),
});
