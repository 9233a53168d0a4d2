import { ArrowLeft, CircleUserRound, LogOut } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import { ModeSwitch } from "@/components/ui/mode-switch";
import type { Mode } from "@/lib/routing/mode";
import { AccountItems } from "./account-items";
import { SectionNav } from "./section-nav";
import type { TabLink } from "./tab-links";
import { Wordmark } from "./wordmark";

interface Props {
  userName: string;
  mode: Mode;
  links: TabLink[];
  signOut: () => Promise<void>;
  /** For someone who came by a studio link, and so has no account to show. */
  link?: { returnUrl: string | null };
}

export function TopBar({ userName, mode, links, signOut, link }: Props): ReactElement {
  return (
    <header className="flex h-12 shrink-0 items-center gap-1 border-b bg-surface px-4 sm:px-6 lg:[&_nav_a]:h-[47px] beside-partner:absolute beside-partner:right-0 beside-partner:h-11 beside-partner:border-0 beside-partner:pl-0">
      <Link
        href="/"
        prefetch={false}
        className="mr-2 min-w-0 rounded-sm lg:mr-4 beside-partner:hidden"
      >
        <Wordmark />
      </Link>
      <SectionNav label="Studio" links={links} iconOnly>
        <AccountItems {...{ mode, signOut, link }} />
      </SectionNav>
      <div className="ml-auto flex items-center gap-1 max-sm:hidden">
        <div className="mr-2">
          <ModeSwitch mode={mode} action="/mode" />
        </div>
        {link ? (
          <WayBack userName={userName} returnUrl={link.returnUrl} />
        ) : (
          <Link
            href="/account"
            prefetch={false}
            title="Your account"
            className={buttonClass({ variant: "ghost", size: "sm" })}
          >
            <CircleUserRound />
            <span className="sr-only">Your account</span>
            <span className="max-w-40 truncate">{userName}</span>
          </Link>
        )}
        <form action={signOut} className="flex">
          <button
            className={buttonClass({ variant: "ghost", size: "icon" })}
            aria-label="Sign out"
            title="Sign out"
          >
            <LogOut />
          </button>
        </form>
      </div>
    </header>
  );
}

function WayBack(props: { userName: string; returnUrl: string | null }): ReactElement {
  return (
    <>
      <span className="max-w-56 truncate px-2 text-sm text-text-muted max-md:hidden">
        {props.userName}
      </span>
      {props.returnUrl && (
        <a href={props.returnUrl} className={buttonClass({ size: "sm" })}>
          <ArrowLeft />
          <span className="max-w-64 truncate">Back to {new URL(props.returnUrl).hostname}</span>
        </a>
      )}
    </>
  );
}
