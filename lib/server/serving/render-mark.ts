import { randomToken } from "@/lib/server/infra/secrets";
import { shared } from "@/lib/server/infra/shared";

/** Marks the page cache's own requests. Middleware renders a cached page for no other visitor. */
export const RENDER_MARK = { header: "x-render", value: shared("renderMark", randomToken) };
