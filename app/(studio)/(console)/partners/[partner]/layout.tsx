import { ArrowUpRight } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { UnlessFramed } from "@/components/studio/embedding/unless-framed";
import { SectionNav } from "@/components/studio/section-nav";
import { buttonClass } from "@/components/ui/button";
import { Badge } from "@/components/ui/notice";
import { requirePartner, type Role, roleAllows } from "@/lib/server/auth/access";
import { portalUrl } from "@/lib/server/sites/portal-url";
import { isFramed } from "@/lib/server/web/is-framed";
import { loadAsUser } from "@/lib/server/web/page";

const TABS: { path: string; label: string; need?: Role }[] = [
  { path: "themes", label: "Brand" },
  { path: "content", label: "Content" },
  { path: "assets", label: "Assets" },
  { path: "domains", label: "Domains" },
  { path: "email", label: "Email" },
  { path: "members", label: "Members" },
  { path: "team", label: "Team" },
  { path: "usage", label: "Usage" },
  { path: "activity", label: "Activity" },
  { path: "api", label: "API", need: "owner" },
  { path: "settings", label: "Settings", need: "owner" },
];

export default async function PartnerLayout(props: {
  params: Promise<{ partner: string }>;
  children: ReactNode;
}): Promise<ReactElement> {
  const params = await props.params;
  const { slug, name, role, suspendedAt } = await loadAsUser((actor) =>
    requirePartner(actor, params.partner, "viewer"),
  );
  const links = TABS.filter(({ need = "viewer" }) => roleAllows(role, need)).map(
    ({ path, label }) => ({
      href: `/partners/${slug}/${path}`,
      label,
    }),
  );
  return (
    <>
      <UnlessFramed isFramed={await isFramed()}>
        <section
          aria-label="Partner"
          data-partner-bar
          className="box-content flex h-11 shrink-0 items-center gap-3 border-b bg-surface pr-12 pl-4 sm:px-6"
        >
          <p className="min-w-12 truncate text-sm font-semibold lg:max-w-56 lg:shrink-[100]">
            {name}
          </p>
          <SectionNav label="Sections" links={links} />
          <div className="ml-auto flex">
            {suspendedAt ? (
              <Badge tone="warning">Suspended</Badge>
            ) : (
              <a
                href={portalUrl(slug)}
                target="_blank"
                className={`${buttonClass({ variant: "ghost", size: "sm" })} max-sm:px-2`}
              >
                <span className="max-sm:sr-only">Open portal</span> <ArrowUpRight />
              </a>
            )}
          </div>
        </section>
      </UnlessFramed>
      {suspendedAt && role === "viewer" && (
        <p role="status" className="border-b bg-background-alt px-4 py-2 text-sm sm:px-6">
          The portal is offline, and nothing here can be changed until an admin resumes it.
        </p>
      )}
      {props.children}
    </>
  );
}
