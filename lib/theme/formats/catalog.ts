const CSS = "text/css; charset=utf-8";
const JSON_TEXT = "application/json";

function format<const Id extends string>(
  id: Id,
  label: string,
  fileName: string,
  contentType: string,
): { id: Id; label: string; fileName: string; contentType: string } {
  return { id, label, fileName, contentType };
}

/** Apart from the writers, so that a menu or a help text can list formats without loading them. */
export const EXPORT_FORMATS = [
  format("css", "CSS variables", "theme.css", CSS),
  format("tailwind", "Tailwind CSS 4", "theme.tailwind.css", CSS),
  format(
    "tailwind3",
    "Tailwind CSS 3 preset",
    "theme.preset.cjs",
    "text/javascript; charset=utf-8",
  ),
  format("scss", "SCSS", "_theme.scss", "text/x-scss; charset=utf-8"),
  format("shadcn", "shadcn/ui CSS", "theme.shadcn.css", CSS),
  format("shadcn-hsl", "shadcn/ui CSS for Tailwind 3", "theme.shadcn-hsl.css", CSS),
  format("shadcn-registry", "shadcn/ui registry item", "theme.registry.json", JSON_TEXT),
  format("bootstrap", "Bootstrap 5", "theme.bootstrap.css", CSS),
  format("daisyui", "daisyUI 5", "theme.daisyui.css", CSS),
  format("mui", "Material UI theme", "theme.mui.json", JSON_TEXT),
  format("antd", "Ant Design theme", "theme.antd.json", JSON_TEXT),
  format("dtcg", "Design Tokens (DTCG)", "theme.tokens.json", JSON_TEXT),
  format("dtcg-resolver", "Design Tokens with modes", "theme.resolver.json", JSON_TEXT),
  format("ase", "Adobe swatches", "theme.ase", "application/octet-stream"),
  format("json", "Theme document", "theme.json", JSON_TEXT),
] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export type ExportFormatId = ExportFormat["id"];
