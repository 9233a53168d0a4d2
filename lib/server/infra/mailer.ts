import { isIP } from "node:net";
import os from "node:os";
import { createTransport, type SendMailOptions } from "nodemailer";
import { log } from "./log";
import { type MailFailure, readFailure, type SmtpError, withoutSecrets } from "./mail-failure";
import { settings } from "./settings";

export type Mail = SendMailOptions;

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;

/** Fills in what the operator's URL leaves unsaid. Nodemailer would wait ten minutes by itself. */
export function transportUrl(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  const defaults = {
    name: greetingName(),
    dnsTimeout: 10_000,
    connectionTimeout: 10_000,
    greetingTimeout: 15_000,
    socketTimeout: 45_000,
    requireTLS: url.password !== "" && !LOOPBACK.test(url.hostname),
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return url.href;
}

/** A container's name has no dot. Nodemailer would then say [127.0.0.1], which Google refuses. */
function greetingName(): string {
  const { APP_URL, MAIL_FROM } = settings();
  const names = [os.hostname(), APP_URL.hostname, MAIL_FROM?.split("@").at(-1) ?? ""];
  const isQualified = (name: string): boolean =>
    name.includes(".") && !isIP(name) && !/\.local(host|domain)?$/.test(name);
  return names.find(isQualified) ?? "localhost";
}

/** Hands one message to the mail server. Resolves to nothing once it is accepted. */
export async function sendMail(smtpUrl: string, mail: Mail): Promise<MailFailure | undefined> {
  try {
    const transport = createTransport(transportUrl(smtpUrl));
    await transport.sendMail({ ...mail, disableFileAccess: true, disableUrlAccess: true });
    return undefined;
  } catch (thrown) {
    const error = thrown as SmtpError;
    log().warn({ code: error.code, reason: withoutSecrets(error.message) }, "Mail was not taken.");
    return readFailure(error);
  }
}

/** Connects and logs in as sending does, and sends nothing. */
export function verifyMailServer(smtpUrl: string): Promise<MailFailure | undefined> {
  return createTransport(transportUrl(smtpUrl))
    .verify()
    .then(() => undefined, readFailure);
}
