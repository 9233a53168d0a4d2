export { EXPORT_FORMATS, type ExportFormat, type ExportFormatId } from "./catalog";
export { exportTheme } from "./export";
export type { ExportOptions, ThemeSource } from "./export/source";
export { type ImportedTheme, type ImportFormat, importTheme } from "./import";
export { MAX_IMPORT_BYTES } from "./import/limits";
