import type { EmailContent, EmailMessage } from "@/lib/schemas/email";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import type { MailBrand } from "./find-mail-theme";
import { loadMailPortal } from "./load-mail-portal";

/** Markdown is compiled here and never again, however often the mail is tried or opened. */
export async function compileMessage(
  brand: MailBrand & { partnerId: string },
  { markdown, text = "", ...content }: Omit<EmailContent, "theme">,
): Promise<Extract<EmailMessage, { template: "message" }>> {
  if (markdown === undefined) return { template: "message", ...content, text };
  const { canonical } = await loadMailPortal(brand);
  const compiled = await runInPool(brand.partnerId, "compileMail", markdown, canonical);
  return { template: "message", ...content, ...compiled };
}
