import { type ActionRule, EDITORS, type Rows, VIEWERS } from "./rule";
import { ACME } from "./seed";

const SEEDS = { primary: "#aa3311" };
const NEXT_WEEK = new Date(Date.now() + 7 * 24 * 60 * 60 * 1000).toISOString();

function ref({ theme }: Rows) {
  return { partner: "acme", theme };
}

export const THEME_ACTIONS: Record<string, ActionRule> = {
  createThemeAction: {
    access: EDITORS,
    args: ({ theme }) => ["acme", { name: "new", copyOf: theme }],
    changes: `"Theme"`,
  },
  renameThemeAction: {
    access: EDITORS,
    args: (rows) => [ref(rows), { name: "new" }],
    changes: `"Theme" WHERE name = 'new'`,
  },
  deleteThemeAction: { access: EDITORS, args: (rows) => [ref(rows)], changes: `"Theme"` },
  saveDraftAction: {
    access: EDITORS,
    args: (rows) => [ref(rows), { revision: 1, document: { seeds: SEEDS } }],
    changes: `"Theme" WHERE draft->'seeds'->>'primary' = '${SEEDS.primary}'`,
  },
  discardDraftAction: {
    access: EDITORS,
    given: `UPDATE "Theme" SET draft = '{"seeds": {"primary": "${SEEDS.primary}"}}'`,
    args: (rows) => [ref(rows), 1],
    changes: `"Theme" WHERE draft->'seeds'->>'primary' = '${SEEDS.primary}'`,
  },
  hideChecklistAction: {
    access: EDITORS,
    given: `UPDATE "Partner" SET "hasChecklist" = true`,
    args: () => ["acme"],
    changes: `"Partner" WHERE "hasChecklist"`,
  },
  previewRestoreAction: { access: VIEWERS, args: (rows) => [ref(rows), 0], answers: /keepsDraft/ },
  publishAction: { access: EDITORS, args: (rows) => [ref(rows), 1], changes: `"ThemeVersion"` },
  restoreVersionAction: {
    access: EDITORS,
    args: (rows) => [ref(rows), 0, true],
    changes: `"ThemeVersion"`,
  },
  scheduleAction: {
    access: EDITORS,
    args: (rows) => [ref(rows), NEXT_WEEK, 1],
    changes: `"ScheduledPublish" WHERE at = '${NEXT_WEEK}'`,
  },
  cancelScheduleAction: {
    access: EDITORS,
    args: (rows) => [ref(rows)],
    changes: `"ScheduledPublish"`,
  },
  shareAction: { access: EDITORS, args: (rows) => [ref(rows), 7], changes: `"ShareLink"` },
  unshareAction: {
    access: EDITORS,
    args: ({ shareLink }) => [ACME, shareLink],
    changes: `"ShareLink"`,
  },
  savePaletteAction: {
    access: EDITORS,
    args: () => ["acme", { name: "New", seeds: SEEDS }],
    changes: `"SavedPalette"`,
  },
  deletePaletteAction: {
    access: EDITORS,
    args: ({ palette }) => ["acme", palette],
    changes: `"SavedPalette"`,
  },
};
