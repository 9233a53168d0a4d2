import { ArrowUpRight } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { TabLinks } from "@/components/studio/tab-links";
import { buttonClass } from "@/components/ui/button";
import { requirePartner } from "@/lib/server/auth/access";
import { portalUrl } from "@/lib/server/sites/portal-url";
import { loadAsUser } from "@/lib/server/web/page";

const TABS = {
  themes: "Brand",
  content: "Content",
  domains: "Domains",
  members: "Members",
  email: "Email",
  assets: "Assets",
  team: "Team",
  activity: "Activity",
};

export default async function PartnerLayout(props: {
  params: Promise<{ partner: string }>;
  children: ReactNode;
}): Promise<ReactElement> {
  const params = await props.params;
  const { slug, name } = await loadAsUser((actor) =>
    requirePartner(actor, params.partner, "viewer"),
  );
  const links = Object.entries(TABS).map(([path, label]) => ({
    href: `/partners/${slug}/${path}`,
    label,
  }));
  return (
    <>
      <section
        aria-label="Partner"
        className="grid shrink-0 grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 border-b bg-surface px-4 max-md:pt-2 sm:px-6 md:grid-cols-[auto_minmax(0,1fr)_auto]"
      >
        <p className="truncate text-sm font-semibold md:max-w-56">{name}</p>
        <div className="max-md:order-last max-md:col-span-2 max-md:-mx-3">
          <TabLinks label={name} links={links} />
        </div>
        <a
          href={portalUrl(slug)}
          target="_blank"
          className={buttonClass({ variant: "ghost", size: "sm" })}
        >
          Open portal <ArrowUpRight />
        </a>
      </section>
      {props.children}
    </>
  );
}
