import { createTransport, type SendMailOptions } from "nodemailer";
import { log } from "./log";

export type Mail = SendMailOptions;

export interface MailFailure {
  isPermanent: boolean;
  /** Whether the server objected to the recipient, rather than to the sender or the message. */
  isRecipient: boolean;
  /** Fit for a partner to read: it names neither the mail server nor a link in the message. */
  cause: string;
}

interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;

/** Fills in what the operator's URL leaves unsaid. Nodemailer would wait ten minutes by itself. */
export function transportUrl(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  const defaults = {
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

/** Hands one message to the mail server. Resolves to nothing once it is accepted. */
export async function sendMail(smtpUrl: string, mail: Mail): Promise<MailFailure | undefined> {
  try {
    const transport = createTransport(transportUrl(smtpUrl));
    await transport.sendMail({ ...mail, disableFileAccess: true, disableUrlAccess: true });
    return undefined;
  } catch (thrown) {
    const error = thrown as SmtpError;
    log().warn({ code: error.code, reason: withoutSecrets(error.message) }, "Mail was not taken.");
    return {
      // RFC 5321: 4xx asks for another try, and 5xx forbids one.
      isPermanent: error.responseCode ? error.responseCode >= 500 : error.code === "EENVELOPE",
      isRecipient: error.command === "RCPT TO",
      cause: describe(error),
    };
  }
}

function describe({ code, response, responseCode }: SmtpError): string {
  if (code === "EAUTH") return "The mail server refused the operator's user name or password.";
  if (code === "ETLS") return "The mail server offered no encrypted connection.";
  if (response && responseCode) return `The mail server answered: ${withoutSecrets(response)}`;
  if (code === "EENVELOPE") return "That address cannot be written to.";
  if (code === "ETIMEDOUT") return "The mail server did not answer in time.";
  return "The mail server could not be reached.";
}

/** Spam filters quote the link that they object to, which may be one that signs somebody in. */
function withoutSecrets(reply: string): string {
  return reply
    .replace(/(\w\.\w+(:\d+)?|localhost(:\d+)?)[/?#]\S+/g, "$1/…")
    .replace(/[\w%-]{32,}/g, "…")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .slice(0, 300);
}
