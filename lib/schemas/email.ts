import { z } from "zod";
import { languageTag } from "@/lib/i18n/language";
import { webLink } from "@/lib/validation/links";
import { apiListQuery } from "@/lib/validation/listing";
import { emailAddress, line, paragraphs, verbatim } from "@/lib/validation/text";
import type { RoleChoice } from "./accounts";
import { type Attachment, attachmentsSchema } from "./attachments";
import { domainName } from "./domains";

export const EMAIL_TEMPLATES = {
  signIn: "Sign-in link",
  invitation: "Invitation",
  passwordReset: "Password reset",
  welcome: "Welcome",
  message: "Message",
} as const;

export type EmailTemplate = keyof typeof EMAIL_TEMPLATES;

export interface EmailButton {
  label: string;
  url: string;
}

/** Compiled Markdown. Its tags come from the compiler, and never from the author. */
export type MailNode = string | MailElement;

export interface MailElement {
  tag: string;
  href?: string;
  start?: number;
  align?: "left" | "center" | "right";
  children: MailNode[];
}

export type EmailMessage =
  | { template: "signIn"; url: string; minutes: number }
  | {
      template: "invitation";
      url: string;
      inviter: string;
      to: "portal" | "studio";
      /** What an invitation to the studio offers, unless that is to be an admin. */
      team?: { partner: string; role: RoleChoice["role"] };
      days: number;
    }
  | { template: "passwordReset"; url: string; minutes: number }
  | { template: "welcome"; url: string }
  | {
      template: "message";
      subject: string;
      heading?: string;
      text: string;
      /** Shown in place of `text`, which is then only the plain-text part. */
      formatted?: MailNode[];
      button?: EmailButton;
      attachments?: Attachment[];
      language?: string;
    };

export const EMAIL_STATUSES = ["queued", "retrying", "sent", "failed", "outbox"] as const;
export type EmailStatus = (typeof EMAIL_STATUSES)[number];

function oneOf<const T extends string>(options: readonly T[]): z.ZodEnum<{ [K in T]: K }> {
  return z.enum(options, `Choose one of: ${options.join(", ")}.`);
}

const contentFields = z.strictObject(
  {
    subject: line(200).min(1, "Enter a subject."),
    heading: line(200).optional().describe("Above the text. The subject when missing."),
    text: paragraphs(10_000)
      .min(1, "Enter some text.")
      .optional()
      .describe("Plain text. A blank line starts a paragraph. Give this or `markdown`."),
    markdown: verbatim(20_000)
      .optional()
      .describe(
        "In place of `text`. HTML in it is shown as typed, and a path leads to the portal.",
      ),
    button: z
      .strictObject(
        {
          label: line(60).min(1, "Enter a label."),
          url: webLink.min(1, "Enter a web address.").max(2000, "Use at most 2,000 characters."),
        },
        "Give an object with a label and a url.",
      )
      .optional(),
    language: languageTag
      .optional()
      .describe("A BCP 47 tag, for the mail's direction and footer. The theme's when missing."),
    theme: line(63).optional().describe("The theme to wear. `default` when missing."),
  },
  "Give a JSON object.",
);

export type EmailContent = z.output<typeof contentFields>;

function withOneBody<Schema extends z.ZodType<EmailContent>>(schema: Schema): Schema {
  return schema
    .refine(({ text, markdown }) => text !== undefined || markdown !== undefined, {
      path: ["text"],
      error: "Enter some text, or give markdown.",
    })
    .refine(({ text, markdown }) => text === undefined || markdown === undefined, {
      path: ["markdown"],
      error: "Give text or markdown, not both. Markdown gets a plain-text part of its own.",
    })
    .meta({ oneOf: [{ required: ["text"] }, { required: ["markdown"] }] });
}

export const emailContentSchema = withOneBody(contentFields);

export const newEmailSchema = withOneBody(
  contentFields.extend({ to: emailAddress, attachments: attachmentsSchema.optional() }),
);

export const emailSampleSchema = z.object({
  template: oneOf(Object.keys(EMAIL_TEMPLATES) as EmailTemplate[]),
  scheme: oneOf(["light", "dark"]).default("light"),
});

export type EmailSample = z.output<typeof emailSampleSchema>;

export const deliveryQuerySchema = z.object({
  status: oneOf(EMAIL_STATUSES).optional(),
  to: line(254).toLowerCase().optional().describe("Part of the recipient's address."),
  ...apiListQuery(z.regexes.uuid()).shape,
});

/** The same from a page's address, where what makes no sense is ignored instead of refused. */
export const logQuerySchema = z
  .object({
    status: deliveryQuerySchema.shape.status.catch(undefined),
    to: deliveryQuerySchema.shape.to.catch(undefined),
    cursor: deliveryQuerySchema.shape.cursor.catch(undefined),
  })
  .transform((query) => ({ ...query, limit: 25 }));

export type LogQuery = z.output<typeof logQuerySchema>;

const MAILBOX = /^(?=.{1,64}$)[\w+-]+(\.[\w+-]+)*$/;

function readAddress(text: string): string | undefined {
  const bare = (/<([^<>]+)>$/.exec(text)?.[1] ?? text).replace(/^mailto:/, "");
  const [mailbox = "", typed, ...more] = bare.split("@");
  const { data: domain } = domainName.safeParse(typed);
  return domain && MAILBOX.test(mailbox) && more.length === 0 ? `${mailbox}@${domain}` : undefined;
}

export const sendingAddressSchema = z.strictObject(
  {
    /** Read with its domain in punycode. */
    address: line(254)
      .toLowerCase()
      .refine(readAddress, "Enter an address at your own domain, such as hello@example.com.")
      .overwrite((text) => readAddress(text) ?? text),
  },
  "Give an object with an address.",
);

export type SendingAddress = z.input<typeof sendingAddressSchema>;
