import { Globe } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AddDomainDialog } from "@/components/studio/domains/add-domain-dialog";
import { DomainCard } from "@/components/studio/domains/domain-card";
import { KeepFresh } from "@/components/studio/keep-fresh";
import { Locked } from "@/components/studio/plans/locked";
import { EmptyState, Page } from "@/components/ui/layout";
import { countLock } from "@/lib/plans/plan";
import { requirePartner } from "@/lib/server/auth/access";
import { listDomains } from "@/lib/server/domains/list-domains";
import { getOwnPlan } from "@/lib/server/plans/get-own-plan";
import { portalUrl } from "@/lib/server/sites/portal-url";
import { listThemes } from "@/lib/server/themes/list-themes";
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
  const [{ slug, role }, domains, themes, plan] = await loadAsUser((actor) =>
    Promise.all([
      requirePartner(actor, partner, "viewer"),
      listDomains(actor, partner),
      listThemes(actor, partner),
      getOwnPlan(actor, partner),
    ]),
  );
  const isOwner = role === "owner";
  const lock = countLock(plan, "domains", domains.length);
  const themeNames = themes.map(({ name }) => name);
  const actions = {
    check: checkDomainAction.bind(null, slug),
    update: updateDomainAction.bind(null, slug),
    remove: removeDomainAction.bind(null, slug),
  };
  return (
    <Page
      title="Domains"
      description={
        <span className="wrap-anywhere">
          The portal is always at {portalUrl(slug).replace(/^https?:\/\/|\/$/g, "")}.{" "}
          {isOwner ? "It can have addresses of your own too." : "Owners manage its own domains."}
        </span>
      }
      actions={isOwner && !lock && <AddDomainDialog action={addDomainAction.bind(null, slug)} />}
    >
      <Locked lock={lock} />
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
              <DomainCard
                domain={domain}
                themes={themeNames}
                actions={isOwner ? actions : undefined}
              />
            </li>
          ))}
        </ul>
      )}
      {domains.some(({ status }) => status !== "live") && (
        <KeepFresh seconds={domains.every(({ checkedAt }) => checkedAt) ? 20 : 1.5} />
      )}
    </Page>
  );
}
