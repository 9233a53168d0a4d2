import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DeliveryLog } from "@/components/studio/email/delivery-log";
import { Page } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { logQuerySchema } from "@/lib/schemas/email";
import { listOutbox } from "@/lib/server/email/list-outbox";
import { settings } from "@/lib/server/infra/settings";
import { loadAsUser } from "@/lib/server/web/page";

export const metadata: Metadata = { title: "Outbox" };

export default async function OutboxPage(props: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactElement> {
  const { search, ...filters } = await props.searchParams;
  const query = logQuerySchema.parse({ ...filters, to: search });
  const page = await loadAsUser((actor) => listOutbox(actor, query));
  return (
    <Page title="Outbox" description="Every partner's email, and the studio's own.">
      {!settings().SMTP_URL && (
        <Notice>
          No mail server is set up, so email stays here for you to open. To send it, set{" "}
          <code>SMTP_URL</code> and <code>MAIL_FROM</code>.
        </Notice>
      )}
      <DeliveryLog page={page} path="/admin/outbox" query={query} isOutbox />
    </Page>
  );
}
