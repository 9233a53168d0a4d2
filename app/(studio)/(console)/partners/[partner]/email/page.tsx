import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DeliveryLog } from "@/components/studio/email/delivery-log";
import { PartnerPreviews } from "@/components/studio/email/partner-previews";
import { SenderCard } from "@/components/studio/email/sender-card";
import { Locked } from "@/components/studio/plans/locked";
import { Page, Section } from "@/components/ui/layout";
import { featureLock } from "@/lib/plans/plan";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { logQuerySchema } from "@/lib/schemas/email";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { listDeliveries } from "@/lib/server/email/list-deliveries";
import { getSendingDomain } from "@/lib/server/email/sending-domain/get-sending-domain";
import { settings } from "@/lib/server/infra/settings";
import { getOwnPlan } from "@/lib/server/plans/get-own-plan";
import { getDraft } from "@/lib/server/themes/get-draft";
import { loadAsUser } from "@/lib/server/web/page";
import {
  checkSendingDomainAction,
  removeSendingDomainAction,
  resendEmailAction,
  setSendingDomainAction,
} from "./actions";

export const metadata: Metadata = { title: "Email" };

export default async function EmailPage(props: {
  params: Promise<{ partner: string }>;
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactElement> {
  const { partner } = await props.params;
  const { search, ...filters } = await props.searchParams;
  const query = logQuerySchema.parse({ ...filters, to: search });
  const themeRef = { partner, theme: DEFAULT_THEME };
  const [{ slug, role }, own, log, draft] = await loadAsUser((actor) =>
    Promise.all([
      requirePartner(actor, partner, "viewer"),
      getSendingDomain(actor, partner),
      listDeliveries(actor, partner, query),
      getDraft(actor, themeRef),
    ]),
  );
  const { SMTP_URL, MAIL_FROM } = settings();
  const lock = featureLock(await loadAsUser((actor) => getOwnPlan(actor, partner)), "ownSender");
  const actions = {
    set: lock ? undefined : setSendingDomainAction.bind(null, slug),
    check: checkSendingDomainAction.bind(null, slug),
    remove: removeSendingDomainAction.bind(null, slug),
  };
  return (
    <Page title="Email" description="Sign-in links, invitations and messages, in your brand.">
      <Section title="Sender">
        <SenderCard
          own={own}
          shared={SMTP_URL && MAIL_FROM}
          actions={roleAllows(role, "owner") ? actions : undefined}
        />
        <Locked lock={lock} note={own && "The address that you have keeps working."} />
      </Section>
      <Section
        title="Templates"
        description="Shown with your draft. Real email changes when you publish it, under Brand."
      >
        <PartnerPreviews
          themeRef={themeRef}
          revision={draft.revision}
          canSend={roleAllows(role, "editor")}
        />
      </Section>
      <Section
        title="Delivery log"
        description="What became of each email. Its text and links are never shown here."
      >
        <DeliveryLog
          page={log}
          path={`/partners/${slug}/email`}
          query={query}
          resend={roleAllows(role, "editor") ? resendEmailAction.bind(null, slug) : undefined}
        />
      </Section>
    </Page>
  );
}
