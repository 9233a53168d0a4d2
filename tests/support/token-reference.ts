import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { z } from "zod";
import { variableName } from "@/lib/theme/css";
import { settingsSchema } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import { COLOR_ROLES, requiredRatio, ROLE_GROUPS, ROLES } from "@/lib/theme/roles";
import { SCALE_NAMES, SCALE_STEPS } from "@/lib/theme/tokens";
import { VALUE_NAMES, VALUES } from "@/lib/theme/values";

export const TOKEN_REFERENCE_PATH = join(
  import.meta.dirname,
  "..",
  "..",
  "docs/integrating/tokens.md",
);

type Field = z.core.JSONSchema.JSONSchema;

const code = (text: unknown) => `\`${text}\``;

function table(headings: string[], rows: string[][]): string {
  const lines = [headings, headings.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function roleTables(): string[] {
  return ROLE_GROUPS.flatMap((group) => {
    const rows = COLOR_ROLES.filter((role) => ROLES[role].group === group).map((role) => {
      const { description, derivation, contrast } = ROLES[role];
      const pairs =
        contrast && `${requiredRatio(contrast.kind, "light")}:1 on ${contrast.on.join(", ")}`;
      return [code(role), description, derivation, pairs ?? ""];
    });
    return [`### ${group}`, table(["Role", "Use", "Unless overridden", "Contrast"], rows)];
  });
}

function valueTable(): string {
  const { values } = resolveTheme({});
  const rows = VALUE_NAMES.map((name) => {
    const { type, description, field } = VALUES[name];
    const shown = type === "fontFamily" ? `${values[name].split(",")[0]}, …` : values[name];
    return [code(variableName(name)), description, code(field), code(shown)];
  });
  return table(["Variable", "Use", "Follows", "Default"], rows);
}

function accepted(field: Field): string {
  if (field.enum) return field.enum.map(code).join(", ");
  if (field.const !== undefined) return code(field.const);
  if (field.maximum !== undefined) return `${field.minimum} to ${field.maximum}`;
  if (field.maxItems) return `list of up to ${field.maxItems}`;
  if (field.maxLength) return `text, up to ${field.maxLength}`;
  if (field.properties) return "primary" in field.properties ? "colours by role" : "texts by key";
  // JSON Schema cannot describe the result of a transform, and only colours have one.
  return field.type === "string" ? "name" : String(field.type ?? "colour");
}

function fieldRows(field: Field, path: string[], fallback: unknown): string[][] {
  if (field.properties && !field.description) {
    return Object.entries(field.properties).flatMap(([name, child]) =>
      fieldRows(child as Field, [...path, name], (fallback as Record<string, unknown>)[name]),
    );
  }
  const shown = fallback === "" || typeof fallback === "object" ? undefined : fallback;
  const cells = [accepted(field), shown === undefined ? "" : code(shown), field.description ?? ""];
  return [[code(path.join(".")), ...cells]];
}

export async function tokenReference(): Promise<string> {
  const schema = z.toJSONSchema(settingsSchema, { unrepresentable: "any" });
  const markdown = [
    "# Token reference",
    "`npm run docs:tokens` writes this page from the declarations in `lib/theme`. [The theme engine](../internals/theme-engine.md) explains how colours are derived.",
    "## Colour roles",
    `Every scheme gives each role as \`#rrggbb\`. Its CSS variable is the name in kebab case: \`textOnPrimary\` is ${code(variableName("textOnPrimary"))}. The high-contrast schemes raise ${requiredRatio("text", "light")}:1 to ${requiredRatio("text", "lightHighContrast")}:1.`,
    ...roleTables(),
    "## Tonal scales",
    `${SCALE_NAMES.map(code).join(", ")} each have the steps ${SCALE_STEPS.join(", ")}, from light to dark, as in ${code(variableName("primary-500"))}. They are the same in every scheme and promise no contrast.`,
    "## Other tokens",
    valueTable(),
    "## Document fields",
    "Every field is optional.",
    table(
      ["Field", "Takes", "Default", "Meaning"],
      fieldRows(schema, [], settingsSchema.parse({})),
    ),
  ].join("\n\n");
  return format(markdown, { ...(await resolveConfig(TOKEN_REFERENCE_PATH)), parser: "markdown" });
}
