import { parseDocument } from "@/lib/theme/document";
import {
  type ExportFormatId,
  type ExportOptions,
  exportTheme,
  importTheme,
} from "@/lib/theme/formats";
import { resolveTheme } from "@/lib/theme/resolve";

export const document = parseDocument({
  brand: { name: "Café Señor", tagline: "Roasted daily ☕" },
  seeds: { primary: "#e8590c", secondary: "#1864ab" },
  overrides: { dark: { background: "#101820" } },
  typography: { heading: "Source Serif 4", body: "DM Sans", baseSize: 18 },
  shape: { radius: { md: 6 }, density: "compact" },
  customCss: ".hero { color: red }",
});

export const tokens = resolveTheme(document);

export function exported(format: ExportFormatId, options?: ExportOptions): string {
  return exportTheme(format, { document, tokens }, options) as string;
}

export function imported(contents: string | object) {
  return importTheme(
    Buffer.from(typeof contents === "string" ? contents : JSON.stringify(contents)),
  );
}
