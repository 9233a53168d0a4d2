import { sendEmail } from "@/lib/server/email/send-email";
import { readJson } from "@/lib/server/web/body";
import { apiRoute } from "@/lib/server/web/route";

export const POST = apiRoute<{ partner: string }>(async (actor, request, { partner }) =>
  Response.json(await sendEmail(actor, partner, await readJson(request)), { status: 202 }),
);
