import type { ReactElement } from "react";
import { hyphenate } from "@/lib/i18n/hyphenate";
import { translator } from "@/lib/i18n/translator";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { SignInForm, type SignInFormProps } from "./sign-in-form";

interface Props extends SignInFormProps {
  portal: Portal;
  /** The path to go on to after signing in. */
  next?: string;
}

/** The form runs in the browser, so it is sent only the words that it shows. */
export function SignInPanel({ portal, next = "/", ...form }: Props): ReactElement {
  const t = translator(portal);
  const [path] = next.split(/[?#]/);
  const wanted = portal.content.pages.find((page) => page.membersOnly && path === `/${page.slug}`);
  return (
    <SignInForm
      {...form}
      next={next}
      restartUrl={href(portal, `/sign-in?next=${encodeURIComponent(next)}`)}
      words={{
        heading: hyphenate(t("signInHeading"), portal.settings.language),
        reason: wanted && t("signInReason", { title: wanted.title }),
        text: t("signInText"),
        email: t("emailLabel"),
        send: t("sendLink"),
        sending: t("sending"),
        sent: {
          heading: t("linkSentHeading"),
          text: t.aroundEmail("linkSentText"),
          restart: t("useAnotherAddress"),
        },
      }}
    />
  );
}
