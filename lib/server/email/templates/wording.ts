import type { EmailButton, EmailMessage } from "@/lib/schemas/email";

/** What a mail says. The HTML and the plain text are both set from it. */
export interface Wording {
  subject: string;
  heading: string;
  text: string;
  button?: EmailButton;
  /** Small print under the button. */
  note?: string;
}

const AS_ROLE = { owner: "an owner", editor: "an editor", viewer: "a viewer" };

export function wordingOf(message: EmailMessage, brand: string): Wording {
  switch (message.template) {
    case "signIn":
      return {
        subject: `Sign in to ${brand}`,
        heading: `Sign in to ${brand}`,
        text: `Use the link below to sign in. It works once, for ${duration(message.minutes)}.`,
        button: { label: "Sign in", url: message.url },
        note: "If you did not ask to sign in, you can ignore this email.",
      };
    case "invitation": {
      const inviter = message.inviter.replace(/\s+/g, " ").trim();
      const { to, team } = message;
      const offer = team
        ? `join ${team.partner} on ${brand} as ${AS_ROLE[team.role]}`
        : `help manage ${brand}`;
      const purpose = to === "portal" ? `join ${brand}` : offer;
      return {
        subject: `You are invited to ${purpose}`,
        heading: "You are invited",
        text: `${inviter} has invited you to ${purpose}. The invitation lasts ${count(message.days, "day")}.`,
        button: { label: "Accept invitation", url: message.url },
        note: "If you were not expecting this, you can ignore this email.",
      };
    }
    case "passwordReset":
      return {
        subject: `Reset your ${brand} password`,
        heading: "Reset your password",
        text: `Use the link below to choose a new password. It works once, for ${duration(message.minutes)}.`,
        button: { label: "Choose a new password", url: message.url },
        note: "If you did not ask for this, ignore this email and your password will stay as it is.",
      };
    case "welcome":
      return {
        subject: `Welcome to ${brand}`,
        heading: `Welcome to ${brand}`,
        text: "Your account is ready. You can come back at any time and sign in with this email address.",
        button: { label: `Open ${brand}`, url: message.url },
      };
    case "message": {
      const { subject, heading, text, button } = message;
      return { subject, heading: heading || subject, text, button };
    }
  }
}

function duration(minutes: number): string {
  return minutes % 60 === 0 ? count(minutes / 60, "hour") : count(minutes, "minute");
}

function count(amount: number, unit: string): string {
  return `${amount} ${unit}${amount === 1 ? "" : "s"}`;
}
