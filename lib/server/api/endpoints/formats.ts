import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { ImportReport } from "@/lib/server/api/schemas/themes";
import { expectedRevision, tagged, THEME_PATH, themeOf } from "@/lib/server/api/theme-call";
import { exportSchema, exportThemeFile } from "@/lib/server/themes/export-theme";
import { importOptionsSchema, importThemeFile } from "@/lib/server/themes/import-theme";
import { EXPORT_FORMATS, MAX_IMPORT_BYTES } from "@/lib/theme/formats";

export const FORMATS: EndpointGroup = {
  name: "Export and import",
  description: "Themes as files for and from other tools.",
  endpoints: [
    endpoint({
      id: "exportTheme",
      method: "GET",
      path: `${THEME_PATH}/export`,
      summary: "Export a theme",
      description:
        "The live version or the draft, as a file. `prefix` and `selector` name and place its CSS variables.",
      access: "read",
      query: exportSchema,
      answer: { contentTypes: EXPORT_FORMATS.map(({ contentType }) => contentType) },
      async run(call) {
        const { fileName, contentType, body } = await exportThemeFile(
          call.actor,
          themeOf(call),
          call.query,
        );
        const disposition = `attachment; filename="${fileName}"`;
        return new Response(body, {
          headers: { "content-type": contentType, "content-disposition": disposition },
        });
      },
    }),
    endpoint({
      id: "importTheme",
      method: "POST",
      path: `${THEME_PATH}/import`,
      summary: "Import a theme file",
      description:
        "Reads an exported JSON document, or another tool's CSS, Sass, design tokens or JSON, into the draft.",
      access: "write",
      headers: ["If-Match"],
      query: importOptionsSchema,
      refusals: {
        422: "The file or an option is invalid. If the brand colour is in doubt, `candidates` lists what to send as `primary`.",
      },
      body: { maxBytes: MAX_IMPORT_BYTES },
      answer: ImportReport,
      answerHeaders: ["ETag"],
      async run(call) {
        const report = await importThemeFile(
          call.actor,
          themeOf(call),
          call.body.bytes,
          expectedRevision(call),
          call.query,
        );
        const { format, unused, missingFiles, locked, fixes, fixed, kept, warnings } = report;
        return {
          draft: tagged(call, report),
          format,
          unused,
          missingFiles,
          locked: locked.map(({ path }) => path),
          fixes,
          fixed,
          kept,
          warnings,
        };
      },
    }),
  ],
};
