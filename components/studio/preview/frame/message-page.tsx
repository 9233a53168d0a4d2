import type { ReactElement, ReactNode } from "react";
import { Article } from "@/components/portal/article";
import { HomePage } from "@/components/portal/home-page";
import { AccountPanel } from "@/components/portal/members/account-panel";
import { ConfirmPanel } from "@/components/portal/members/confirm-panel";
import { SignInPanel } from "@/components/portal/members/sign-in-panel";
import { NotFoundPanel } from "@/components/portal/not-found-panel";
import { PortalPage } from "@/components/portal/portal-page";
import { type Section, sectionOf, type WordingKey } from "@/lib/i18n/messages";
import { translator } from "@/lib/i18n/translator";
import { articleWords } from "@/lib/portal/article-words";
import type { Portal } from "@/lib/portal/portal";
import { MEMBER_NAME_LIMIT } from "@/lib/schemas/members";
import { sendNothing } from "./sign-in-page";

const MEMBER = { name: "", email: "name@example.com" };

/** What shows only after some event, or only to a screen reader, and so is spelt out. */
const UNSEEN: WordingKey[] = [
  ...(["skipToContent", "menuLabel", "modeLabel", "modeLight", "modeDark", "modeSystem"] as const),
  ...(["taskDone", "taskToDo", "footnotes", "footnoteBack", "signInTitle", "sending"] as const),
  ...(["emailInvalid", "tooManyLinks", "formFailed", "linkUsed", "nameTooLong", "saved"] as const),
  "unavailableTitle",
];

/** The screen on which a message shows, for whoever is rewording it. */
export function MessagePage(props: { portal: Portal; message?: WordingKey }): ReactElement {
  const { message = "home" } = props;
  const section = sectionOf(message);
  const isSignedIn = section === "account" || message === "account" || message === "openAccount";
  const portal = { ...props.portal, isSignedIn };
  const t = translator(portal);
  const content = contentOf(section, portal);
  return (
    <>
      {content ? (
        <PortalPage key={section} portal={portal}>
          {content}
        </PortalPage>
      ) : (
        <HomePage portal={portal} />
      )}
      {UNSEEN.includes(message) && (
        <p
          dir="auto"
          className="fixed inset-x-4 bottom-6 z-30 mx-auto w-fit rounded-lg bg-text px-5 py-3 text-background shadow-lg"
        >
          {t(message, { duration: t.duration(15), count: MEMBER_NAME_LIMIT })}
        </p>
      )}
    </>
  );
}

function contentOf(section: Section, portal: Portal): ReactNode {
  const t = translator(portal);
  const form = { portal, action: sendNothing };
  switch (section) {
    case "article": {
      const { name: title, tagline: description } = portal.settings.brand;
      const page = { title, description, body: "", compiled: { fault: "" }, membersOnly: true };
      return (
        <Article
          base={portal.base}
          language={portal.settings.language}
          words={articleWords(t)}
          page={page}
        />
      );
    }
    case "signIn":
      return <SignInPanel {...form} />;
    case "linkSent":
      return <SignInPanel {...form} initial={{ value: MEMBER }} />;
    case "confirm":
      return <ConfirmPanel {...form} token="" email={MEMBER.email} />;
    case "expired":
      return <ConfirmPanel {...form} token="" />;
    case "account":
      return (
        <AccountPanel
          portal={portal}
          member={MEMBER}
          rename={sendNothing}
          signOut={() => undefined}
        />
      );
    case "notFound":
      return <NotFoundPanel portal={portal} />;
    case "error":
    case "unavailable":
      return (
        <div data-part="panel">
          <h1>{t(`${section}Heading`)}</h1>
          <p>{t(`${section}Text`)}</p>
          <button data-part="button">{t("tryAgain")}</button>
        </div>
      );
    default:
      return undefined;
  }
}
