import type { ReactElement } from "react";
import { hyphenate } from "@/lib/i18n/hyphenate";
import { translator } from "@/lib/i18n/translator";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { ConfirmForm } from "./confirm-form";
import type { FormAction } from "./form-action";
import { WithEmail } from "./with-email";

interface Props {
  portal: Portal;
  /** Absent if the link no longer works. */
  email?: string;
  token: string;
  action: FormAction;
}

export function ConfirmPanel({ portal, email, token, action }: Props): ReactElement {
  const t = translator(portal);
  if (!email) {
    return (
      <div data-part="panel">
        <h1>{t("expiredHeading")}</h1>
        <p>{t("expiredText")}</p>
        <a data-part="button" href={href(portal, "/sign-in")}>
          {t("getNewLink")}
        </a>
      </div>
    );
  }
  return (
    <div data-part="panel">
      <h1>{hyphenate(t("signInHeading"), portal.settings.language)}</h1>
      <p>
        <WithEmail parts={t.aroundEmail("confirmText")} email={email} />
      </p>
      <ConfirmForm token={token} label={t("confirmButton")} action={action} />
    </div>
  );
}
