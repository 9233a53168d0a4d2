import type { ReactElement, ReactNode } from "react";
import { UnlessFramed } from "@/components/studio/embedding/unless-framed";
import { SkipLink } from "@/components/studio/skip-link";
import type { TabLink } from "@/components/studio/tab-links";
import { TopBar } from "@/components/studio/top-bar";
import type { UserActor } from "@/lib/server/auth/actor";
import { userOrSignIn } from "@/lib/server/auth/current-user";
import { countPartners } from "@/lib/server/partners/count-partners";
import { isFramed } from "@/lib/server/web/is-framed";
import { studioMode } from "@/lib/server/web/studio-mode";
import { signOutAction } from "./actions";

const PARTNERS: TabLink = { href: "/", label: "Partners" };

const ADMIN_LINKS: TabLink[] = [
  PARTNERS,
  { href: "/admin/presets", label: "Presets" },
  { href: "/admin/plans", label: "Plans" },
  { href: "/admin/usage", label: "Usage" },
  { href: "/admin/users", label: "Users" },
  { href: "/admin/outbox", label: "Outbox" },
  { href: "/admin/api", label: "API" },
  { href: "/admin/activity", label: "Audit log" },
  { href: "/admin/studio", label: "Studio" },
];

async function linksFor(user: UserActor): Promise<TabLink[]> {
  if (user.isAdmin) return ADMIN_LINKS;
  return (await countPartners(user)) > 1 ? [PARTNERS] : [];
}

export default async function ConsoleLayout(props: { children: ReactNode }): Promise<ReactElement> {
  const user = await userOrSignIn();
  return (
    <div className="relative flex min-h-dvh flex-col">
      <SkipLink />
      <UnlessFramed isFramed={await isFramed()}>
        <TopBar
          userName={user.label}
          mode={await studioMode()}
          links={await linksFor(user)}
          signOut={signOutAction}
          link={user.link}
        />
      </UnlessFramed>
      {props.children}
    </div>
  );
}
