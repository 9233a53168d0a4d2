import { servesHost } from "@/lib/server/sites/serves-host";
import { publicRoute } from "@/lib/server/web/route";
import { AppError } from "@/lib/validation/errors";

/** Caddy asks this before it obtains a certificate, while a visitor's handshake waits. */
export const GET = publicRoute(async (request) => {
  const domain = new URL(request.url).searchParams.get("domain");
  if (!domain) throw new AppError("malformed", "Name a host with ?domain=.");
  if (!(await servesHost(domain))) throw new AppError("not_found", "That host is not served here.");
  return Response.json({ allowed: true }, { headers: { "cache-control": "no-store" } });
});
