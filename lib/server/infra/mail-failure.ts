export interface MailFailure {
  isPermanent: boolean;
  /** Whether the same mail might be taken from another address. */
  mayBeSender: boolean;
  /** Fit for a partner to read: it names neither the mail server nor a link in the message. */
  cause: string;
  /** What the operator can do. Present when the fault would stop any mail, and not just this one. */
  cure?: string;
}

export interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

/**
 * Postfix and Exim hold back what they have against a client or a sender until RCPT TO, so there
 * only the words tell who was refused. 5.1.7 and 5.1.8 are a bad sender (RFC 3463).
 */
const ABOUT_SENDER = /sender (address|verif)|^\d+[ -][45]\.1\.[78]\b/i;
const ABOUT_CLIENT =
  /client host|helo command|\brelay(ing)? (access |not )?(denied|permitted)|unable to relay|authentication (is )?required|^530/i;

const CURES = {
  address:
    "Check the host and port in SMTP_URL, and that this machine may connect there. Port 465 needs smtps://, and 587 needs smtp://.",
  login: "Put the current user name and password in SMTP_URL, percent-encoded, and restart.",
  client:
    "Let this machine relay through the mail server, or put a user name and password in SMTP_URL.",
  greeting:
    "Check that the mail server admits this machine. To greet it by another name, add ?name=host.example.com to SMTP_URL.",
  sender: "Register MAIL_FROM with your mail provider, or set it to an address that is registered.",
  encryption: "Turn on STARTTLS at the mail server, or use its smtps:// port.",
};

const CERTIFICATE_FAULTS: [RegExp, string, string][] = [
  [/expired|not yet valid/i, "is out of date", "Renew it, and check this machine's clock."],
  [
    /altnames|does not match/i,
    "is for another name",
    "Use the certificate's name as the host in SMTP_URL, or add it as ?tls.servername=.",
  ],
  [
    /certificate/i,
    "is self-signed, or from an unknown authority",
    "Set NODE_EXTRA_CA_CERTS to a file that holds it, or its authority's. On a network that you trust, you can add ?tls.rejectUnauthorized=false to SMTP_URL instead.",
  ],
];

/** Only a refusal of the recipient or of the message is final. The operator can mend the rest. */
export function readFailure(error: SmtpError): MailFailure {
  const { code, command, response = "", responseCode = 0 } = error;
  if (code === "EENVELOPE" && !responseCode) {
    return { isPermanent: true, mayBeSender: false, cause: "That address cannot be written to." };
  }
  if (code !== "EENVELOPE" && code !== "EMESSAGE") {
    return { isPermanent: false, mayBeSender: false, ...connectionFault(error) };
  }
  const cause = responseCode ? answered(response) : "The email is too large for the mail server.";
  // RFC 5321: 4xx asks for another try, and 5xx forbids one.
  const isRefusal = responseCode >= 500 || !responseCode;
  // Without the addresses that it quotes, whose owners chose their words.
  const words = response.replace(/\S+@\S+/g, "");
  const isEnvelope = command === "MAIL FROM" || command === "RCPT TO";
  // A server may refuse to relay for one sender only, so the other is tried in either case.
  if (isEnvelope && ABOUT_CLIENT.test(words)) {
    return { isPermanent: false, mayBeSender: isRefusal, cause, cure: CURES.client };
  }
  // 552 at MAIL FROM answers the size that was announced there.
  const isSender = command === "MAIL FROM" && responseCode >= 500 && responseCode !== 552;
  if (isSender || (isEnvelope && ABOUT_SENDER.test(words))) {
    return { isPermanent: false, mayBeSender: true, cause, cure: CURES.sender };
  }
  const isRecipient = command === "RCPT TO" && !/^\d+[ -]5\.7\./.test(words);
  return { isPermanent: isRefusal, mayBeSender: isRefusal && !isRecipient, cause };
}

function connectionFault(error: SmtpError): { cause: string; cure: string } {
  const { code, message, response, responseCode } = error;
  if (code === "EAUTH" && (responseCode ?? 500) >= 500) {
    const cause = "The mail server refused the operator's user name or password.";
    return { cause, cure: CURES.login };
  }
  // Nodemailer overwrites the code that Node gave a TLS error, which leaves only its message.
  if (!response && /certificate/i.test(message)) {
    const [, fault, cure = ""] = CERTIFICATE_FAULTS.find(([sign]) => sign.test(message)) ?? [];
    return { cause: `The mail server's certificate ${fault}.`, cure };
  }
  if (code === "ETLS" || /wrong version number/i.test(message)) {
    const cure = code === "ETLS" ? CURES.encryption : CURES.address;
    return { cause: "The mail server offered no encrypted connection.", cure };
  }
  if (response && responseCode) {
    return { cause: answered(response), cure: code === "EAUTH" ? CURES.login : CURES.greeting };
  }
  const fault = code === "ETIMEDOUT" ? "did not answer in time" : "could not be reached";
  return { cause: `The mail server ${fault}.`, cure: CURES.address };
}

function answered(response: string): string {
  return `The mail server answered: ${withoutSecrets(response)}`;
}

/** Spam filters quote the link that they object to, which may be one that signs somebody in. */
export function withoutSecrets(reply: string): string {
  return reply
    .replace(/(\w\.\w+(:\d+)?|localhost(:\d+)?)[/?#]\S+/g, "$1/…")
    .replace(/[\w%-]{32,}/g, "…")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .slice(0, 300);
}
