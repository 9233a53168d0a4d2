import { z } from "zod";
import { ROLES } from "@/lib/schemas/accounts";
import { moment } from "./common";

export const Teammate = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role: z.enum(ROLES),
});

export const Invitation = z
  .object({
    id: z.string(),
    email: z.string(),
    role: z.enum(ROLES),
    invitedBy: z.string().describe("The user's or the key's name."),
    expiresAt: moment,
    expired: z.boolean(),
  })
  .describe("An offer of a role. Its link goes only to the address.");

export const Member = z.object({
  id: z.string(),
  email: z.string(),
  name: z.string(),
  lastSignInAt: moment.nullable().describe("Null while an invitation has not been used."),
});

export const AuditEntry = z.object({
  id: z.string(),
  action: z.string().describe("`subject.verb`, such as `theme.published`."),
  summary: z.string().describe("What was done, in words for people."),
  actor: z.string().describe("The user's or the key's name."),
  actorEmail: z.string().nullable().describe("Null for keys, commands and deleted users."),
  partner: z
    .object({ slug: z.string(), name: z.string() })
    .nullable()
    .describe("Null for the studio itself, or a partner that has been deleted."),
  times: z
    .int()
    .describe("How many saves of a draft, or identical changes in a row, it stands for."),
  createdAt: moment,
});
