import { translator, type Translator } from "@/lib/i18n/translator";
import { toAppError } from "@/lib/server/web/to-app-error";
import type { ActionResult } from "@/lib/validation/action-result";
import type { AppError, ErrorCode } from "@/lib/validation/errors";
import { requestPortal } from "./get-portal";

type Refusals = Partial<Record<ErrorCode, (t: Translator, error: AppError) => string>>;

/** `attempt` for a portal's form: it words each refusal, and any other failure, for the visitor. */
export async function asVisitor<T>(
  work: () => Promise<T>,
  refusals: Refusals,
): Promise<ActionResult<T>> {
  try {
    return { value: await work() };
  } catch (thrown) {
    const error = toAppError(thrown);
    const portal = await requestPortal().catch(() => undefined);
    const t = portal && translator(portal);
    const message = t ? (refusals[error.code]?.(t, error) ?? t("formFailed")) : error.message;
    const issues = error.issues.map(({ path }) => ({ path, message }));
    return { refusal: { code: error.code, message, issues } };
  }
}
