import Link from "next/link";
import type { ReactElement } from "react";
import { Ago } from "@/components/studio/ago";
import { ActionButton } from "@/components/ui/action-button";
import { buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { MailStatus } from "@/lib/server/email/get-mail-status";
import type { ActionResult } from "@/lib/validation/action-result";
import { plural } from "@/lib/validation/plural";

interface Props {
  status: MailStatus;
  /** Given in the outbox. Elsewhere the notice leads there. */
  resend?: () => Promise<ActionResult>;
}

/** Tells admins of an outage, which no email could, and of what it left unsent. */
export function MailStatusNotice({ status, resend }: Props): ReactElement | null {
  const { outage, stranded } = status;
  if (!outage && stranded === 0) return null;
  const emails = plural(stranded, "email");
  const left = `${emails} ran out of tries while the mail server was not taking any.`;
  return (
    <Notice tone={outage ? "error" : "warning"}>
      <div className="flex flex-wrap items-start gap-x-6 gap-y-2">
        <div className="flex grow basis-72 flex-col gap-1">
          <p className="font-medium">
            {outage ? "Email is not being sent" : "Some email was not sent"}
          </p>
          {outage && (
            <p>
              {outage.cause} {outage.cure}
            </p>
          )}
          <p className="text-text-muted">
            {outage && (
              <>
                Last tried <Ago at={outage.triedAt} />.{" "}
              </>
            )}
            {stranded > 0 ? left : "Waiting email is tried again for some hours."}
          </p>
        </div>
        {!resend && (
          <Link href="/admin/outbox" className={buttonClass({ size: "sm" })}>
            Open the outbox
          </Link>
        )}
        {resend && stranded > 0 && (
          <ActionButton size="sm" action={resend}>
            Send {stranded === 1 ? "it" : "them"} again
          </ActionButton>
        )}
      </div>
    </Notice>
  );
}
