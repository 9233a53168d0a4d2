import http from "node:http";
import https from "node:https";

export interface Reply {
  /** Absent if there was no answer. */
  status?: number;
  /** For the log, in our own words: nothing that the receiver wrote is in it. */
  outcome: string;
}

const FAILURES: [code: RegExp, outcome: string][] = [
  [/^ABORT_ERR$/, "No answer in time."],
  [/^(ENOTFOUND|EAI_AGAIN)$/, "Its host name could not be found."],
  [/^ECONNREFUSED$/, "The connection was refused."],
  [/^(ECONNRESET|EPIPE)$/, "The connection closed before an answer."],
  [/CERT|SIGNATURE/, "Its certificate is not trusted."],
  [/^(EPROTO|ERR_SSL)/, "It does not speak TLS at this address."],
  [/^HPE_/, "Its answer was not HTTP."],
];

function answered(status: number): Reply {
  const note = status >= 300 && status < 400 ? " Redirects are not followed." : "";
  return { status, outcome: `Answered ${status}.${note}` };
}

/** Posts JSON and hangs up at the status, so no redirect is followed and no body is read. */
export function post(
  url: string,
  body: string,
  signed: Record<string, string>,
  timeoutMs = 15_000,
): Promise<Reply> {
  const headers = { "content-type": "application/json", "user-agent": "Tincture", ...signed };
  const options = { method: "POST", headers, agent: false, signal: AbortSignal.timeout(timeoutMs) };
  return new Promise((resolve) => {
    const request = (url.startsWith("https:") ? https : http).request(url, options);
    request.on("response", (response) => {
      resolve(answered(response.statusCode ?? 0));
      response.destroy();
    });
    request.on("error", ({ code = "" }: NodeJS.ErrnoException) => {
      const outcome = FAILURES.find(([pattern]) => pattern.test(code))?.[1];
      resolve({ outcome: outcome ?? `It could not be reached (${code}).` });
    });
    // An answer of 101 raises neither of the above.
    request.on("close", () => resolve({ outcome: "The connection closed before an answer." }));
    request.end(body);
  });
}
