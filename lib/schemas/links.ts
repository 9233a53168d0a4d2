import { z } from "zod";
import { webLink } from "@/lib/validation/links";
import { emailAddress, line } from "@/lib/validation/text";
import { roleSchema } from "./accounts";

/** How long a link that the API makes can wait to be opened. */
export const API_LINK_MINUTES = 5;

const PATH_LIMIT = 500;
const ANY_ORIGIN = "http://portal.invalid";

/** Encoded as a browser would. Undefined for what would leave the host, such as `//other.example`. */
function toPath(text: string): string | undefined {
  const url = /^\/(?![/\\])/.test(text) ? new URL(text, ANY_ORIGIN) : undefined;
  return url && !url.pathname.startsWith("//") ? url.href.slice(ANY_ORIGIN.length) : undefined;
}

export const studioLinkSchema = z.strictObject(
  {
    email: emailAddress.describe("Whom the audit log names. It needs no account."),
    role: roleSchema.shape.role,
    returnUrl: webLink.optional().describe("Where the studio's header leads back to."),
  },
  "Give an object with an email and a role.",
);

export const memberLinkSchema = z.strictObject(
  {
    email: emailAddress,
    path: line(PATH_LIMIT)
      .refine(toPath, "Give a path on the partner's own host, such as /orders.")
      .overwrite((text) => toPath(text) ?? text)
      .max(PATH_LIMIT, `Once encoded, this path is over ${PATH_LIMIT} characters.`)
      .optional()
      .describe("Where the member lands. `/` when missing."),
  },
  "Give an object with an email.",
);

export interface OneTimeLink {
  url: string;
  expiresAt: Date;
}
