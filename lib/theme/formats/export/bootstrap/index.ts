import { printRules } from "@/lib/theme/formats/export/print";
import type { ThemeSource } from "@/lib/theme/formats/export/source";
import { COMPONENTS } from "./components";
import { FORMS } from "./forms";
import { groundRules } from "./grounds";
import { variableRules } from "./variables";
import { VARIANT_RULES } from "./variants";

/**
 * Sass compiles a theme's colours into Bootstrap's rules, so variables alone leave much as it was.
 * These rules repeat Bootstrap's selectors, and win by coming after it; being no more specific,
 * they leave its states and the app's own utilities working.
 */
export function writeBootstrap({ tokens }: ThemeSource): string {
  const variables = printRules(variableRules(tokens));
  return [variables, COMPONENTS, FORMS, VARIANT_RULES, groundRules(tokens)].join("");
}
