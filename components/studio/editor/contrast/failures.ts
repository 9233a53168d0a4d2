import { auditTheme, type ContrastResult } from "@/lib/theme/audit";
import type { ThemeTokens } from "@/lib/theme/tokens";

const known = new WeakMap<ThemeTokens, ContrastResult[]>();

/** The pairs that stop a theme from being published. Many controls ask, so it is worked out once. */
export function failuresOf(tokens: ThemeTokens): ContrastResult[] {
  const failures = known.get(tokens) ?? auditTheme(tokens).filter(({ passes }) => !passes);
  known.set(tokens, failures);
  return failures;
}
