import type { Metadata } from "next";
import type { ReactElement } from "react";
import { BrandFiles } from "@/components/studio/api/brand-files";
import { KeysSection } from "@/components/studio/api/keys-section";
import { ReferenceLink } from "@/components/studio/api/reference-link";
import { Page } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { requirePartner } from "@/lib/server/auth/access";
import { listApiKeys } from "@/lib/server/keys/list-api-keys";
import { ownUrls } from "@/lib/server/sites/own-urls";
import { loadAsUser } from "@/lib/server/web/page";
import { createPartnerKeyAction, revokePartnerKeyAction } from "./actions";

export const metadata: Metadata = { title: "API" };

export default async function PartnerApiPage(props: {
  params: Promise<{ partner: string }>;
}): Promise<ReactElement> {
  const { partner } = await props.params;
  const [{ link }, { id, slug, role }] = await loadAsUser((actor) =>
    Promise.all([actor, requirePartner(actor, partner, "viewer")]),
  );
  const keys = role === "owner" && !link && (await loadAsUser((actor) => listApiKeys(actor, slug)));
  return (
    <Page
      title="API"
      description="Manage this brand from a program, or put it on any other app."
      actions={<ReferenceLink />}
    >
      {keys ? (
        <KeysSection
          keys={keys}
          create={createPartnerKeyAction.bind(null, slug)}
          revoke={revokePartnerKeyAction.bind(null, slug)}
        />
      ) : (
        <Notice>Only owners {link && "with a studio account "}can see and make keys.</Notice>
      )}
      <BrandFiles urlOf={await ownUrls({ id, slug })} />
    </Page>
  );
}
