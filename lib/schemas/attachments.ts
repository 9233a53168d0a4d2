import { z } from "zod";
import { line } from "@/lib/validation/text";
import { formatBytes } from "@/lib/validation/uploads";

const MOST_ATTACHMENTS = 10;
/** In all. In base64, and beside the longest message, it still fits a JSON body. */
export const ATTACHMENTS_LIMIT = 700 * 1024;

const OFFICE = "application/vnd.openxmlformats-officedocument";

/** Nothing that runs when it is opened: no programs, macros, archives, HTML or SVG. */
const TYPES = new Map(
  Object.entries({
    pdf: "application/pdf",
    png: "image/png",
    jpg: "image/jpeg",
    jpeg: "image/jpeg",
    gif: "image/gif",
    webp: "image/webp",
    txt: "text/plain",
    csv: "text/csv",
    ics: "text/calendar",
    vcf: "text/vcard",
    json: "application/json",
    xml: "application/xml",
    docx: `${OFFICE}.wordprocessingml.document`,
    xlsx: `${OFFICE}.spreadsheetml.sheet`,
    pptx: `${OFFICE}.presentationml.presentation`,
    odt: "application/vnd.oasis.opendocument.text",
    ods: "application/vnd.oasis.opendocument.spreadsheet",
    pkpass: "application/vnd.apple.pkpass",
  }),
);

const ENDINGS = [...TYPES.keys()].join(", ");

function typeOf(filename: string): string | undefined {
  return TYPES.get(/.\.(\w+)$/.exec(filename)?.[1]?.toLowerCase() ?? "");
}

/** Without its folders, and without what a file system refuses or a reader cannot see. */
function safeName(name: string): string {
  return name
    .replace(/^.*[/\\]/, "")
    .replace(/[<>:"|?*]/g, "_")
    .replace(/(?![\u200c\u200d])\p{Cf}/gu, "")
    .replace(/^[. ]+/, "");
}

const NOT_BASE64 = "Give the file's bytes in base64.";

const attachment = z
  .strictObject(
    {
      filename: line(200)
        .overwrite(safeName)
        .refine(typeOf, `End the name in one of: ${ENDINGS}.`)
        .describe(`Its ending decides the type: ${ENDINGS}.`),
      content: z
        .string(NOT_BASE64)
        .overwrite((text) => text.replace(/^data:[^,]{0,200},/, "").replace(/\s+/g, ""))
        .refine((text) => /^[\w+/-]+={0,2}$/.test(text) && text.length % 4 !== 1, NOT_BASE64)
        .describe("The file's bytes in base64."),
      contentType: line(200)
        .regex(
          /^[\w.+-]+\/[\w.+-]+( ?; ?(charset|method)=[\w-]+){0,2}$/i,
          "Give a type such as text/csv; charset=utf-8.",
        )
        .optional()
        .describe("Its `charset` and `method` are kept. The type itself follows from the name."),
    },
    "Give an object with a filename and its content.",
  )
  .overwrite(({ contentType = "", ...file }) => ({
    ...file,
    contentType: (typeOf(file.filename) ?? "") + contentType.replace(/^[^;]*/, ""),
  }));

export type Attachment = z.output<typeof attachment>;

/** Of the file itself, in bytes. */
export function attachmentSize({ content }: Attachment): number {
  const padding = content.slice(-2).split("=").length - 1;
  return Math.floor(((content.length - padding) * 3) / 4);
}

const TOTAL = formatBytes(ATTACHMENTS_LIMIT);

export const attachmentsSchema = z
  .array(attachment, "Give a list of files.")
  .max(MOST_ATTACHMENTS, `Attach at most ${MOST_ATTACHMENTS} files.`)
  .refine(
    (files) => files.reduce((sum, file) => sum + attachmentSize(file), 0) <= ATTACHMENTS_LIMIT,
    `Attachments may have ${TOTAL} in all. Link to a larger file.`,
  )
  .describe(`Up to ${MOST_ATTACHMENTS} files, of ${TOTAL} in all.`);
