import { isolate } from "@/lib/i18n/direction";
import { isSameLanguage } from "@/lib/i18n/language";
import { type Speaker, translator } from "@/lib/i18n/translator";
import type { EmailButton, EmailMessage, MailNode } from "@/lib/schemas/email";

/** What a mail says. The HTML and the plain text are both set from it. */
export interface Wording {
  subject: string;
  heading: string;
  text: string;
  /** Takes the place of `text` in the HTML. */
  formatted?: MailNode[];
  button?: EmailButton;
  /** Small print under the button. */
  note?: string;
}

type Invitation = Extract<EmailMessage, { template: "invitation" }>;

const AS_ROLE = { owner: "an owner", editor: "an editor", viewer: "a viewer" };

/** The brand in the language that a message names. Its rewording is of use only in its own. */
export function inLanguageOf<S extends Speaker>(message: EmailMessage, speaker: S): S {
  if (message.template !== "message" || !message.language) return speaker;
  const { settings } = speaker;
  const wording = isSameLanguage(settings.language, message.language) ? settings.wording : {};
  return { ...speaker, settings: { ...settings, language: message.language, wording } };
}

export function wordingOf(message: EmailMessage, speaker: Speaker): Wording {
  const t = translator(speaker);
  switch (message.template) {
    case "signIn":
    case "passwordReset": {
      const mail = message.template === "signIn" ? "signInMail" : "resetMail";
      return {
        subject: t(`${mail}Subject`),
        heading: t(`${mail}Heading`),
        text: t(`${mail}Text`, { duration: t.duration(message.minutes) }),
        button: { label: t(`${mail}Button`), url: message.url },
        note: t(`${mail}Note`),
      };
    }
    case "invitation": {
      const inviter = message.inviter.replace(/\s+/g, " ").trim();
      const duration = t("days", { count: message.days });
      const wording = {
        subject: t("invitationMailSubject", { inviter }),
        heading: t("invitationMailHeading", { inviter }),
        text: t("invitationMailText", { inviter, duration }),
        button: { label: t("invitationMailButton"), url: message.url },
        note: t("invitationMailNote"),
      };
      if (message.to === "portal") return wording;
      const offer = studioOffer(message, speaker.settings.brand.name);
      return {
        ...wording,
        subject: `You are invited to ${offer}`,
        text: `${isolate(inviter)} has invited you to ${offer}. The invitation lasts ${duration}.`,
      };
    }
    case "welcome":
      return {
        subject: t("welcomeMailSubject"),
        heading: t("welcomeMailHeading"),
        text: t("welcomeMailText"),
        button: { label: t("welcomeMailButton"), url: message.url },
      };
    case "message": {
      const { subject, heading, text, formatted, button } = message;
      return { subject, heading: heading || subject, text, formatted, button };
    }
  }
}

/** In English, as the studio is. */
function studioOffer({ team }: Invitation, studio: string): string {
  return team
    ? `join ${isolate(team.partner)} on ${isolate(studio)} as ${AS_ROLE[team.role]}`
    : `help manage ${isolate(studio)}`;
}
