import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { ASSET_BASE } from "@/lib/theme/asset-name";
import { AppError, type ErrorCode } from "@/lib/validation/errors";

export function partnerUrl({ partner }: ThemeRef, path: string): string {
  return `/api/studio/partners/${partner}/${path}`;
}

export function themeUrl(ref: ThemeRef, path: string): string {
  return partnerUrl(ref, `themes/${ref.theme}/${path}`);
}

export function assetUrl({ partner }: ThemeRef, name: string): string {
  return `/preview/${partner}${ASSET_BASE}/${name}`;
}

/** A successful response, or a thrown `AppError`, as `unwrap` gives for an action. */
export async function request(url: string, method = "GET"): Promise<Response> {
  const response = await fetch(url, { method }).catch(() => undefined);
  if (response?.ok) return response;
  const problem: { code?: ErrorCode; detail?: string } =
    (await response?.json().catch(() => undefined)) ?? {};
  const fallback = "The server cannot be reached. Check your connection and try again.";
  throw new AppError(problem.code ?? "unavailable", problem.detail ?? fallback);
}
