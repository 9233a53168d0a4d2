import type { Diagnosis } from "@/lib/server/infra/diagnosis";
import { verifyMailServer } from "@/lib/server/infra/mailer";
import { settings } from "@/lib/server/infra/settings";

/** Connects to the mail server and logs in. It sends nothing. */
export async function diagnoseMail(): Promise<Diagnosis> {
  const { SMTP_URL } = settings();
  if (!SMTP_URL) {
    return { status: "skipped", message: "SMTP_URL is not set, so mail stays in the outbox." };
  }
  const failure = await verifyMailServer(SMTP_URL);
  if (failure) return { status: "failed", message: failure.cause, cure: failure.cure };

  const url = new URL(SMTP_URL);
  if (!url.username) return { status: "ok", message: `Connected to ${url.host}, with no login.` };
  // Nodemailer skips the login in silence when a server offers none.
  url.searchParams.set("forceAuth", "true");
  if (!(await verifyMailServer(url.href))) {
    return { status: "ok", message: `Logged in to ${url.host}.` };
  }
  return {
    status: "warning",
    message: `${url.host} offers no login, so the password in SMTP_URL is not used.`,
    cure: "Use the server's submission port, usually 587 or 465, or take the password out.",
  };
}
