import { z } from "zod";
import { emailAddress, line } from "@/lib/validation/text";

const MOST_INVITED = 100;

export const MEMBER_NAME_LIMIT = 80;

export const memberName = z.object({ name: line(MEMBER_NAME_LIMIT) });

/** Addresses as they are pasted from a mail client or a spreadsheet, with or without names. */
export const memberInvitations = z.object({
  emails: z
    .string("Enter an email address.")
    .max(30_000, `Invite at most ${MOST_INVITED} people at a time.`)
    .transform((text, context) => {
      const typed = text.split(/[\s,;]+/).filter((word) => word.includes("@"));
      // Unbounded, the second run would be tried from each of its characters to the end.
      const read = typed
        .slice(0, MOST_INVITED)
        .map((word) => emailAddress.safeParse(word.replace(/^["'(]+|["').]{1,20}$/g, "")).data);
      const unreadable = typed[read.indexOf(undefined)];
      const fault =
        (typed.length === 0 && "Enter an email address, such as name@example.com.") ||
        (unreadable && `“${unreadable.slice(0, 80)}” is not an email address.`) ||
        (typed.length > MOST_INVITED && `Invite at most ${MOST_INVITED} people at a time.`);
      if (fault) context.addIssue({ code: "custom", message: fault });
      return [...new Set(read.flatMap((email) => email ?? []))];
    }),
});

/** The same from a program. */
export const memberAddresses = z.strictObject(
  {
    emails: z
      .array(emailAddress, "Give a list of addresses.")
      .min(1, "Enter an email address.")
      .max(MOST_INVITED, `Invite at most ${MOST_INVITED} people at a time.`)
      .overwrite((emails) => [...new Set(emails)]),
  },
  "Give an object with emails.",
);

export const memberAccess = z.strictObject(
  {
    inviteOnly: z
      .boolean("Give true or false.")
      .describe("Whether only members may sign in. Otherwise, anyone who does becomes one."),
  },
  "Give an object with inviteOnly.",
);

export type MemberInvitations = z.input<typeof memberInvitations>;
export type MemberAddresses = z.input<typeof memberAddresses>;
