import { draftResponse, expectedRevision } from "@/lib/server/api/draft-response";
import { getDraft } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { readJson } from "@/lib/server/web/body";
import { apiRoute } from "@/lib/server/web/route";

export const GET = apiRoute<ThemeRef>(async (actor, _request, ref) =>
  draftResponse(await getDraft(actor, ref)),
);

export const PATCH = apiRoute<ThemeRef>(async (actor, request, ref) =>
  draftResponse(await patchDraft(actor, ref, await readJson(request), expectedRevision(request))),
);
