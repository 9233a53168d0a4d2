export const dynamic = "force-dynamic";

/** Asks nothing of the database, since restarting this process would not bring that back. */
export function GET(): Response {
  return Response.json({ status: "ok" }, { headers: { "cache-control": "no-store" } });
}
