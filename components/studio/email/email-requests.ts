import type { EmailSample } from "@/lib/schemas/email";
import type { Delivery } from "@/lib/server/email/delivery";
import type { RenderedEmail } from "@/lib/server/email/render-message";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { AppError, type ErrorCode } from "@/lib/validation/errors";

const OFFLINE = "The server cannot be reached. Check your connection and try again.";

type Target = ThemeRef & EmailSample;

async function call<T>(
  route: string,
  { partner, ...query }: Target,
  init: RequestInit,
): Promise<T> {
  const url = `/api/studio/partners/${partner}/email/${route}?${new URLSearchParams(query)}`;
  const response = await fetch(url, init).catch(() => undefined);
  const body: unknown = await response?.json().catch(() => undefined);
  if (response?.ok && body) return body as T;
  const { code = "unavailable", detail = OFFLINE } = (body ?? {}) as {
    code?: ErrorCode;
    detail?: string;
  };
  throw new AppError(code, detail);
}

export function fetchPreview(target: Target, signal: AbortSignal): Promise<RenderedEmail> {
  return call("preview", target, { signal });
}

export function postTest(target: Target): Promise<Pick<Delivery, "to" | "status">> {
  return call("test", target, { method: "POST" });
}
