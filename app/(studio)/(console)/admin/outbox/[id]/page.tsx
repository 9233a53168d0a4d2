import { ArrowLeft } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { OpenedEmail } from "@/components/studio/email/opened-email";
import { buttonClass } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { EMAIL_TEMPLATES } from "@/lib/schemas/email";
import { openOutboxEmail } from "@/lib/server/email/open-outbox-email";
import { loadAsUser } from "@/lib/server/web/page";

export const metadata: Metadata = { title: "Outbox" };

export default async function OutboxEmailPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactElement> {
  const { id } = await props.params;
  const email = await loadAsUser((actor) => openOutboxEmail(actor, id));
  const back = (
    <Link href="/admin/outbox" className={buttonClass()}>
      <ArrowLeft /> All email
    </Link>
  );
  return (
    <Page title={EMAIL_TEMPLATES[email.delivery.template]} actions={back}>
      <OpenedEmail {...email} />
    </Page>
  );
}
