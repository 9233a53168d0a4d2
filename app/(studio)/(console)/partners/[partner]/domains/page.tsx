import { Globe } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AddDomainDialog } from "@/components/studio/domains/add-domain-dialog";
import { DomainCard } from "@/components/studio/domains/domain-card";
import { FollowChecks } from "@/components/studio/domains/follow-checks";
import { EmptyState, Page } from "@/components/ui/layout";
import { requirePartner } from "@/lib/server/auth/access";
import { listDomains } from "@/lib/server/domains/list-domains";
import { themeChoices } from "@/lib/server/domains/theme-choices";
import { portalUrl } from "@/lib/server/sites/portal-url";
import { loadAsUser } from "@/lib/server/web/page";
import {
  addDomainAction,
  checkDomainAction,
  removeDomainAction,
  updateDomainAction,
} from "./actions";

export const metadata: Metadata = { title: "Domains" };

export default async function DomainsPage(props: {
  params: Promise<{ partner: string }>;
}): Promise<ReactElement> {
  const { partner } = await props.params;
  const [{ slug, role }, domains, themes] = await loadAsUser((actor) =>
    Promise.all([
      requirePartner(actor, partner, "viewer"),
      listDomains(actor, partner),
      themeChoices(actor, partner),
    ]),
  );
  const isOwner = role === "owner";
  const actions = {
    check: checkDomainAction.bind(null, slug),
    update: updateDomainAction.bind(null, slug),
    remove: removeDomainAction.bind(null, slug),
  };
  const add = isOwner && <AddDomainDialog action={addDomainAction.bind(null, slug)} />;
  return (
    <Page
      title="Domains"
      description={
        <span className="wrap-anywhere">
          The portal is always at {portalUrl(slug).replace(/^https?:\/\/|\/$/g, "")}.{" "}
          {isOwner ? "It can have addresses of your own too." : "Owners manage its own domains."}
        </span>
      }
      actions={add}
    >
      {domains.length === 0 ? (
        <EmptyState
          icon={Globe}
          title="No domains yet"
          description="With a domain of your own, such as portal.example.com, visitors see only your name. It takes two records at your DNS provider."
        />
      ) : (
        <ul className="flex flex-col gap-4">
          {domains.map((domain) => (
            <li key={domain.hostname} aria-label={domain.name}>
              <DomainCard domain={domain} themes={themes} actions={isOwner ? actions : undefined} />
            </li>
          ))}
        </ul>
      )}
      <FollowChecks domains={domains} />
    </Page>
  );
}
