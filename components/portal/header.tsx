import type { ReactElement, ReactNode } from "react";
import { ModeSwitch } from "@/components/ui/mode-switch";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { BrandLink } from "./brand-link";

export function Header({ portal, menu }: { portal: Portal; menu: ReactNode }): ReactElement {
  const { mode, isModeForced, isSignedIn } = portal;
  return (
    <header data-part="header">
      <BrandLink portal={portal} />
      {menu}
      <div data-part="header-tools">
        {!isModeForced && (
          <ModeSwitch mode={mode} action={href(portal, "/mode")} alwaysPost={isSignedIn} />
        )}
        <a
          data-part="button"
          data-variant="quiet"
          href={href(portal, isSignedIn ? "/account" : "/sign-in")}
        >
          {isSignedIn ? "Account" : "Sign in"}
        </a>
      </div>
    </header>
  );
}
