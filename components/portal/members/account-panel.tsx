import type { ReactElement } from "react";
import { translator } from "@/lib/i18n/translator";
import type { Portal } from "@/lib/portal/portal";
import type { FormAction } from "./form-action";
import { NameForm } from "./name-form";
import { WithEmail } from "./with-email";

interface Props {
  portal: Portal;
  member: { name: string; email: string };
  rename: FormAction;
  signOut: (form: FormData) => void;
}

export function AccountPanel({ portal, member, rename, signOut }: Props): ReactElement {
  const t = translator(portal);
  return (
    <div data-part="panel">
      <h1>{t("accountHeading")}</h1>
      <p>
        <WithEmail parts={t.aroundEmail("signedInAs")} email={member.email} />
      </p>
      <NameForm
        name={member.name}
        words={{ label: t("nameLabel"), save: t("save"), saved: t("saved") }}
        action={rename}
      />
      <form action={signOut} className="flex flex-wrap gap-3 border-t pt-5 text-sm *:grow">
        <button data-part="button" data-variant="quiet">
          {t("signOut")}
        </button>
        <button data-part="button" data-variant="quiet" name="everywhere" value="yes">
          {t("signOutEverywhere")}
        </button>
      </form>
    </div>
  );
}
