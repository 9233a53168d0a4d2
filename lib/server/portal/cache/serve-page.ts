import type { IncomingMessage, ServerResponse } from "node:http";
import type { PortalLocation } from "@/lib/routing/locate";
import { log } from "@/lib/server/infra/log";
import {
  planFromMemory,
  planPortal,
  type PortalPlan,
  RENDER_MARK,
} from "@/lib/server/portal/plan-portal";
import { sendPlain } from "@/lib/server/portal/send-page";
import { plainAnswer } from "@/lib/server/web/plain-answers";
import { type CacheContext, type Entry, FAILURE_MS } from "./context";
import { countView } from "./count-view";
import type { Loaded } from "./fair-cache";
import { type PageRequest, renderPage } from "./render-page";
import { sendStored } from "./stored-response";

interface Visit {
  host: string;
  location: PortalLocation;
  search: string;
}

/** A page is kept under its internal path, which holds the revision, so nothing is ever purged. */
export function servePage(
  context: CacheContext,
  request: IncomingMessage,
  response: ServerResponse,
  visit: Visit,
): Promise<void> {
  const plan = request.headers.rsc
    ? undefined
    : planFromMemory(visit.location, request.headers.cookie);
  const warm = plan && isCached(plan) && context.cache.get(`html ${plan.internalPath}`);
  if (!plan || typeof warm !== "object") return planAndServe(context, request, response, visit);
  countView(request, visit.location.path, plan, warm.status);
  return sendStored(request, response, warm);
}

async function planAndServe(
  context: CacheContext,
  request: IncomingMessage,
  response: ServerResponse,
  { host, location, search }: Visit,
): Promise<void> {
  const { cache, next, server } = context;
  let failedKey: string | undefined;
  for (;;) {
    // This checks a member's session, so no page of theirs is looked up before that.
    const plan = await planPortal(location, search, request.headers.cookie);
    if (plan instanceof Response) return sendPlain(response, plan);
    const count = (status: number): void => countView(request, location.path, plan, status);
    const passOn = (): Promise<void> => {
      response.once("finish", () => count(response.statusCode));
      return next(request, response);
    };
    if (!isCached(plan)) return passOn();
    // The router takes an empty answer as "nothing to prefetch", and asks again on the click.
    if (isPrefetch(request)) {
      response.writeHead(204, { "cache-control": "no-store" }).end();
      return;
    }

    const format = request.headers.rsc === "1" && !plan.target.status ? "rsc" : "html";
    const key = `${format} ${plan.internalPath}`;
    if (key === failedKey) return sendPlain(response, plainAnswer(503, plan.language));
    const entry =
      cache.get(key) ??
      (await cache.fetch(key, `pages ${plan.partnerId}`, () =>
        render(context, { host, location, plan, format }),
      ));
    if (entry === "uncacheable") return sendPlain(response, plainAnswer(500, plan.language));
    if (entry !== "failed") {
      count(entry.status);
      return sendStored(request, response, entry);
    }

    if (!server.listening) {
      // A server that is stopping cannot call itself, so Next answers its last visitors.
      request.headers[RENDER_MARK.header] = RENDER_MARK.visitor;
      return passOn();
    }
    // A publish may have overtaken the render, in which case the plan is now another.
    failedKey = key;
  }
}

function isCached({ target, view }: PortalPlan): boolean {
  return view.isSignedIn ? target.sameForMembers === true : target.kind === "cached";
}

function isPrefetch({ headers }: IncomingMessage): boolean {
  return headers.rsc === "1" && "next-router-prefetch" in headers;
}

async function render(context: CacheContext, request: PageRequest): Promise<Loaded<Entry>> {
  const facts = { partnerId: request.plan.partnerId, page: request.plan.target.path };
  const value = await renderPage(context, request).catch((err: unknown) => {
    log().warn({ err, ...facts }, "A page could not be rendered.");
    return "failed" as const;
  });
  if (value === "uncacheable") log().warn(facts, "A page is too large.");
  const hasFailed =
    typeof value === "string"
      ? value === "failed"
      : value.status >= 500 && value.status !== request.plan.target.status;
  return { value, keepMs: hasFailed ? FAILURE_MS : undefined };
}
