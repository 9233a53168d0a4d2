import { applyPresetSchema } from "@/lib/schemas/presets";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { OVER_QUOTA } from "@/lib/server/api/schemas/common";
import {
  DiscardedDraft,
  SeededDraft,
  ThemeDocument,
  ThemePatch,
} from "@/lib/server/api/schemas/themes";
import { expectedRevision, tagged, THEME_PATH, themeOf } from "@/lib/server/api/theme-call";
import { applyPreset } from "@/lib/server/presets/apply-preset";
import { discardDraft } from "@/lib/server/themes/discard-draft";
import { getDraft } from "@/lib/server/themes/get-draft";
import { chooseDarkLogo, chooseMark } from "@/lib/server/themes/rework-logo";
import { editDraft, patchDraft } from "@/lib/server/themes/save-draft";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { darkLogoSchema, markCropSchema } from "@/lib/schemas/logos";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

const REWORK_REFUSALS = { 409: "The draft has no logo, or the partner's storage is full." };

export const DRAFTS: EndpointGroup = {
  name: "Drafts",
  description: "A theme has one draft, which visitors do not see until it is published.",
  endpoints: [
    endpoint({
      id: "getDraft",
      method: "GET",
      path: `${THEME_PATH}/draft`,
      summary: "Get the draft",
      access: "read",
      answer: ThemeDocument,
      answerHeaders: ["ETag"],
      run: async (call) => tagged(call, await getDraft(call.actor, themeOf(call))),
    }),
    endpoint({
      id: "patchDraft",
      method: "PATCH",
      path: `${THEME_PATH}/draft`,
      summary: "Change the draft",
      description:
        "The body is a JSON merge patch: objects merge, `null` restores a default, and anything else replaces.",
      access: "write",
      headers: ["If-Match"],
      body: ThemePatch,
      answer: ThemeDocument,
      answerHeaders: ["ETag"],
      run: async (call) =>
        tagged(
          call,
          await patchDraft(call.actor, themeOf(call), call.body, expectedRevision(call)),
        ),
    }),
    endpoint({
      id: "replaceDraft",
      method: "PUT",
      path: `${THEME_PATH}/draft`,
      summary: "Replace the draft",
      access: "write",
      headers: ["If-Match"],
      body: ThemeDocument,
      answer: ThemeDocument,
      answerHeaders: ["ETag"],
      run: async (call) =>
        tagged(
          call,
          await editDraft(call.actor, themeOf(call), () => call.body, expectedRevision(call)),
        ),
    }),
    endpoint({
      id: "discardDraft",
      method: "POST",
      path: `${THEME_PATH}/draft/discard`,
      summary: "Discard the draft",
      description:
        "The draft becomes the live version again. To undo that, replace the draft with `discarded`.",
      access: "write",
      headers: ["If-Match"],
      answer: DiscardedDraft,
      answerHeaders: ["ETag"],
      async run(call) {
        const { discarded, ...draft } = await discardDraft(
          call.actor,
          themeOf(call),
          expectedRevision(call),
        );
        return { draft: tagged(call, draft), discarded };
      },
    }),
    endpoint({
      id: "uploadLogo",
      method: "POST",
      path: `${THEME_PATH}/logo`,
      summary: "Brand the draft from a logo",
      description:
        "Stores the logo with a dark variant and a mark, and seeds the draft's colours from it.",
      access: "write",
      body: { maxBytes: UPLOAD_LIMIT },
      answer: SeededDraft,
      refusals: { 409: OVER_QUOTA },
      answerHeaders: ["ETag"],
      async run(call) {
        const { palette, warnings, ...draft } = await seedFromLogo(
          call.actor,
          themeOf(call),
          call.body,
        );
        return { palette, warnings, draft: tagged(call, draft) };
      },
    }),
    endpoint({
      id: "chooseDarkLogo",
      method: "POST",
      path: `${THEME_PATH}/logo/dark`,
      summary: "Choose the logo for dark pages",
      description: "Makes it from the draft's logo, and puts it in `brand.logoDark`.",
      access: "write",
      headers: ["If-Match"],
      body: darkLogoSchema,
      answer: ThemeDocument,
      answerHeaders: ["ETag"],
      refusals: REWORK_REFUSALS,
      run: async (call) =>
        tagged(
          call,
          await chooseDarkLogo(call.actor, themeOf(call), call.body, expectedRevision(call)),
        ),
    }),
    endpoint({
      id: "cropMark",
      method: "POST",
      path: `${THEME_PATH}/logo/mark`,
      summary: "Crop the mark from the logo",
      description: "Trims that part of the draft's logo, squares it, and puts it in `brand.mark`.",
      access: "write",
      headers: ["If-Match"],
      body: markCropSchema,
      answer: ThemeDocument,
      answerHeaders: ["ETag"],
      refusals: REWORK_REFUSALS,
      run: async (call) =>
        tagged(
          call,
          await chooseMark(call.actor, themeOf(call), call.body, expectedRevision(call)),
        ),
    }),
    endpoint({
      id: "applyPreset",
      method: "POST",
      path: `${THEME_PATH}/preset`,
      summary: "Apply a preset to the draft",
      description:
        "Copies the style of the preset with this slug. The name, logos and links stay, and with `keepColors` so do the colours.",
      access: "write",
      headers: ["If-Match"],
      body: applyPresetSchema,
      answer: ThemeDocument,
      answerHeaders: ["ETag"],
      run: async (call) =>
        tagged(
          call,
          await applyPreset(call.actor, themeOf(call), call.body, expectedRevision(call)),
        ),
    }),
  ],
};
