import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DeliveryLog } from "@/components/studio/email/delivery-log";
import { MailStatusNotice } from "@/components/studio/email/mail-status-notice";
import { Page } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { logQuerySchema } from "@/lib/schemas/email";
import { getMailStatus } from "@/lib/server/email/get-mail-status";
import { listOutbox } from "@/lib/server/email/list-outbox";
import { settings } from "@/lib/server/infra/settings";
import { loadAsUser } from "@/lib/server/web/page";
import { resendOutboxEmailAction, resendStrandedEmailsAction } from "./actions";

export const metadata: Metadata = { title: "Outbox" };

export default async function OutboxPage(props: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactElement> {
  const { search, ...filters } = await props.searchParams;
  const query = logQuerySchema.parse({ ...filters, to: search });
  const [page, status] = await loadAsUser((actor) =>
    Promise.all([listOutbox(actor, query), getMailStatus(actor)]),
  );
  return (
    <Page title="Outbox" description="Every partner's email, and the studio's own.">
      {!settings().SMTP_URL && (
        <Notice>
          No mail server is set up, so email stays here for you to open. To send it, set{" "}
          <code>SMTP_URL</code> and <code>MAIL_FROM</code>.
        </Notice>
      )}
      <MailStatusNotice status={status} resend={resendStrandedEmailsAction} />
      <DeliveryLog
        page={page}
        path="/admin/outbox"
        query={query}
        resend={resendOutboxEmailAction}
        isOutbox
      />
    </Page>
  );
}
