export type Placeholder = "name" | "email" | "inviter" | "duration" | "count" | "title";

export interface MessageDeclaration {
  /** What the editor calls it. */
  label: string;
  placeholders: Placeholder[];
  /** The most characters that a rewording may have. */
  limit: number;
}

export const PHRASE_LIMIT = 120;
export const PROSE_LIMIT = 500;

function phrase(label: string, placeholders: Placeholder[] = ["name"]): MessageDeclaration {
  return { label, placeholders, limit: PHRASE_LIMIT };
}

function prose(label: string, placeholders: Placeholder[] = ["name"]): MessageDeclaration {
  return { label, placeholders, limit: PROSE_LIMIT };
}

/**
 * What a partner can reword, by where it shows. The catalogues hold a few more messages, for
 * previews and for answers that are given when no theme can be loaded.
 */
export const SECTIONS = {
  frame: {
    title: "Header and footer",
    messages: {
      skipToContent: phrase("Skip link"),
      menuLabel: phrase("Menu, for screen readers"),
      home: phrase("Home link"),
      more: phrase("Button for the rest of the menu"),
      signIn: phrase("Sign-in link"),
      account: phrase("Account link"),
      modeLabel: phrase("Mode switch, for screen readers"),
      modeLight: phrase("Light mode"),
      modeDark: phrase("Dark mode"),
      modeSystem: phrase("System mode"),
      copyright: phrase("Copyright line"),
      information: phrase("Heading of the footer’s pages"),
      contact: phrase("Contact heading"),
      website: phrase("Website link"),
      support: phrase("Support link"),
      legal: phrase("Legal heading"),
      privacy: phrase("Privacy link"),
      terms: phrase("Terms link"),
      follow: phrase("Social profiles heading"),
    },
  },
  home: {
    title: "Home page",
    messages: {
      welcome: phrase("Welcome heading"),
      getStarted: phrase("Button for visitors"),
      openAccount: phrase("Button for members"),
      visitWebsite: phrase("Website button"),
    },
  },
  article: {
    title: "Pages",
    messages: {
      membersOnly: phrase("Members-only badge"),
      taskDone: phrase("Ticked box, for screen readers", []),
      taskToDo: phrase("Empty box, for screen readers", []),
      footnotes: phrase("Footnotes, for screen readers", []),
      footnoteBack: phrase("Way back from a footnote, for screen readers", []),
    },
  },
  signIn: {
    title: "Signing in",
    messages: {
      signInTitle: phrase("Sign-in page title"),
      signInHeading: phrase("Sign-in heading"),
      signInReason: prose("Why a members-only page asks", ["name", "title"]),
      signInText: prose("Sign-in text"),
      emailLabel: phrase("Email field"),
      sendLink: phrase("Send button"),
      sending: phrase("Send button while sending"),
      emailInvalid: prose("Error for a mistyped address"),
      tooManyLinks: prose("Error for too many requests", ["name", "duration"]),
      formFailed: prose("Error for any other failure"),
    },
  },
  linkSent: {
    title: "After a link is sent",
    messages: {
      linkSentHeading: phrase("Link-sent heading"),
      linkSentText: prose("Link-sent text", ["name", "email"]),
      useAnotherAddress: phrase("Button to start again"),
    },
  },
  confirm: {
    title: "Opening the link",
    messages: {
      confirmText: prose("Confirmation text", ["name", "email"]),
      confirmButton: phrase("Confirmation button"),
      linkUsed: prose("Error for a link just used"),
    },
  },
  expired: {
    title: "An expired link",
    messages: {
      expiredHeading: phrase("Expired-link heading"),
      expiredText: prose("Expired-link text"),
      getNewLink: phrase("New-link button"),
    },
  },
  account: {
    title: "Account page",
    messages: {
      accountHeading: phrase("Account heading"),
      signedInAs: prose("Signed-in line", ["name", "email"]),
      nameLabel: phrase("Name field"),
      nameTooLong: prose("Error for a long name", ["name", "count"]),
      save: phrase("Save button"),
      saved: phrase("Saved notice"),
      signOut: phrase("Sign-out button"),
      signOutEverywhere: phrase("Button to sign out everywhere"),
    },
  },
  notFound: {
    title: "Page not found",
    messages: {
      notFoundHeading: phrase("Not-found heading"),
      notFoundText: prose("Not-found text"),
      backHome: phrase("Button to the home page"),
    },
  },
  error: {
    title: "A page that fails",
    messages: {
      errorHeading: phrase("Error heading"),
      errorText: prose("Error text"),
      tryAgain: phrase("Retry button"),
    },
  },
  unavailable: {
    title: "While the app is away",
    messages: {
      unavailableTitle: phrase("Outage page title"),
      unavailableHeading: phrase("Outage heading"),
      unavailableText: prose("Outage text"),
    },
  },
  signInMail: {
    title: "Sign-in email",
    messages: {
      signInMailSubject: phrase("Sign-in email subject"),
      signInMailHeading: phrase("Sign-in email heading"),
      signInMailText: prose("Sign-in email text", ["name", "duration"]),
      signInMailButton: phrase("Sign-in email button"),
      signInMailNote: prose("Sign-in email small print"),
    },
  },
  invitationMail: {
    title: "Invitation email",
    messages: {
      invitationMailSubject: phrase("Invitation subject", ["name", "inviter"]),
      invitationMailHeading: phrase("Invitation heading", ["name", "inviter"]),
      invitationMailText: prose("Invitation text", ["name", "inviter", "duration"]),
      invitationMailButton: phrase("Invitation button"),
      invitationMailNote: prose("Invitation small print"),
    },
  },
  welcomeMail: {
    title: "Welcome email",
    messages: {
      welcomeMailSubject: phrase("Welcome email subject"),
      welcomeMailHeading: phrase("Welcome email heading"),
      welcomeMailText: prose("Welcome email text"),
      welcomeMailButton: phrase("Welcome email button"),
    },
  },
  resetMail: {
    title: "Password reset email",
    messages: {
      resetMailSubject: phrase("Reset email subject"),
      resetMailHeading: phrase("Reset email heading"),
      resetMailText: prose("Reset email text", ["name", "duration"]),
      resetMailButton: phrase("Reset email button"),
      resetMailNote: prose("Reset email small print"),
    },
  },
  anyMail: {
    title: "Every email, and durations",
    messages: {
      mailLinkHint: prose("Line above a link’s address"),
      minutes: prose("Minutes", ["count"]),
      hours: prose("Hours", ["count"]),
      days: prose("Days", ["count"]),
    },
  },
};

export type Section = keyof typeof SECTIONS;

export type WordingKey = { [S in Section]: keyof (typeof SECTIONS)[S]["messages"] }[Section];

export function sectionOf(key: WordingKey): Section {
  const sections = Object.keys(SECTIONS) as Section[];
  return sections.find((section) => key in SECTIONS[section].messages) as Section;
}

export const MESSAGES = Object.fromEntries(
  Object.values(SECTIONS).flatMap(({ messages }) => Object.entries(messages)),
) as Record<WordingKey, MessageDeclaration>;
