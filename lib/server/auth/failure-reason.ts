interface Failure {
  message?: string;
  cause?: unknown;
  /** Where next-auth puts the error that it wraps. */
  err?: unknown;
  /** An OAuth error answer (RFC 6749, 4.1.2.1 and 5.2). */
  error?: string;
  error_description?: string;
}

/** Why a sign-in failed. next-auth's own message is only a link, and its stack is minified. */
export function failureReason(thrown: unknown): string {
  const reasons = new Set<string>();
  let failure = thrown as Failure | undefined;
  for (let depth = 0; failure && depth < 6; depth++) {
    const { message, error, error_description, err, cause } = failure;
    for (const words of [message?.replace(/\.? ?Read more at .*/, ""), error, error_description]) {
      if (words && typeof words === "string") reasons.add(words.slice(0, 400));
    }
    failure = (err ?? cause) as Failure | undefined;
  }
  return [...reasons].join(": ") || String((thrown as { type?: string }).type ?? thrown);
}
