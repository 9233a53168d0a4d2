import { z } from "zod";
import { EMAIL_STATUSES, EMAIL_TEMPLATES } from "@/lib/schemas/email";
import { CHECKLIST_STEPS } from "@/lib/schemas/partners";
import { moment } from "./common";

export const Partner = z.object({
  slug: z.string(),
  name: z.string(),
  externalId: z.string().nullable().describe("Your own id for it."),
  plan: z.string().nullable().describe("Its plan's slug. With none, all is allowed."),
  url: z.string().describe("The portal's address, with or without a domain of its own."),
  suspended: z.boolean(),
  createdAt: moment,
});

export const ListedPartner = Partner.extend({
  hasUnpublishedChanges: z.boolean().describe("In the theme named `default`."),
});

export const Checklist = z.object({
  steps: z
    .array(z.object({ name: z.enum(CHECKLIST_STEPS), done: z.boolean() }))
    .describe("Empty once all are done, or the checklist is hidden."),
});

const records = z
  .array(
    z.object({
      type: z.string(),
      name: z.string(),
      value: z.string(),
      valueInPieces: z
        .string()
        .optional()
        .describe("A long TXT value as quoted strings, for providers such as Route 53."),
      purpose: z.string().optional(),
      found: z.boolean().optional().describe("Absent before the first check."),
    }),
  )
  .describe("What the partner must add at its DNS provider.");

export const Domain = z.object({
  hostname: z.string().describe("In punycode."),
  name: z.string().describe("The same in Unicode, for people."),
  url: z.string(),
  status: z
    .enum(["unverified", "verified", "live"])
    .describe("`verified` is served, but DNS does not yet bring visitors or a certificate."),
  primary: z.boolean(),
  theme: z.string().nullable().describe("The theme that it serves in place of `default`."),
  redirectsTo: z
    .string()
    .nullable()
    .describe("The primary domain, when this one only leads there."),
  records,
  aliasTarget: z.string().nullable().describe("For an apex: where an ALIAS record can point."),
  problems: z
    .array(z.object({ code: z.string(), message: z.string() }))
    .describe("From the last check."),
  checkedAt: moment.nullable(),
  nextCheckAt: moment,
  createdAt: moment,
});

export const SendingDomain = z.object({
  address: z.string().describe("The sender's, with its domain in Unicode."),
  isVerified: z.boolean().describe("Whether mail comes from it. Only the DKIM record decides."),
  records,
  problems: z.array(z.string()).describe("From the last check."),
  checkedAt: moment.nullable(),
});

export const Asset = z.object({
  name: z.string().describe("What a document calls it. Made from its content."),
  kind: z.string().describe("What it was made for, such as `logoDark`."),
  label: z.string().describe("The name of the uploaded file."),
  size: z.int().describe("In bytes."),
  createdAt: moment,
  uses: z
    .array(z.enum(["live", "draft", "scheduled", "history", "content"]))
    .describe("Empty if it can be deleted."),
});

export const UploadedFont = z
  .object({
    family: z.string(),
    file: z.string(),
    weight: z.string(),
    style: z.enum(["normal", "italic"]),
  })
  .describe("An entry for a document's `typography.uploads`.");

export const Email = z.object({
  id: z.string(),
  partner: z.string().nullable(),
  template: z.enum(Object.keys(EMAIL_TEMPLATES)),
  isTest: z.boolean(),
  to: z.string(),
  from: z.string().nullable().describe("Null until the first try."),
  subject: z.string(),
  queuedBy: z.string().nullable().describe("The user or key that wrote it."),
  status: z.enum(EMAIL_STATUSES).describe("`outbox` means that no mail server is set."),
  attempts: z.int(),
  cause: z.string().nullable().describe("What went wrong on the last try."),
  // The default is for an answer that an older release stored under an `Idempotency-Key`.
  canResend: z.boolean().default(false).describe("Whether it failed and its text is still kept."),
  createdAt: moment,
  sentAt: moment.nullable(),
});

export const RenderedEmail = z.object({
  subject: z.string(),
  html: z.string(),
  text: z.string(),
  senderName: z.string(),
  replyTo: z.string().nullable(),
});
