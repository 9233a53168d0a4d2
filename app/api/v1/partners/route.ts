import { createPartner } from "@/lib/server/partners/create-partner";
import { readJson } from "@/lib/server/web/body";
import { apiRoute } from "@/lib/server/web/route";

export const POST = apiRoute(async (actor, request) =>
  Response.json(await createPartner(actor, await readJson(request)), { status: 201 }),
);
