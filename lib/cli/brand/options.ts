import type { ExportFormatId } from "@/lib/theme/formats/catalog";

export interface Input {
  kind: "logo" | "color" | "import";
  /** The path or colour as it was typed. */
  text: string;
}

export interface BrandOptions {
  color?: string[];
  import?: string[];
  primary?: string;
  secondary?: string;
  accent?: string;
  json?: boolean;
  format?: ExportFormatId;
  prefix?: string;
  selector?: string;
  output?: string;
}
