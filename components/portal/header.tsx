import type { ReactElement, ReactNode } from "react";
import { ModeSwitch } from "@/components/ui/mode-switch";
import { translator } from "@/lib/i18n/translator";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { BrandLink } from "./brand-link";

export function Header({ portal, menu }: { portal: Portal; menu: ReactNode }): ReactElement {
  const { mode, isModeForced, isSignedIn } = portal;
  const t = translator(portal);
  return (
    <header data-part="header">
      <BrandLink portal={portal} />
      {menu}
      <div data-part="header-tools">
        {!isModeForced && (
          <ModeSwitch
            mode={mode}
            action={href(portal, "/mode")}
            alwaysPost={isSignedIn}
            labels={{
              group: t("modeLabel"),
              light: t("modeLight"),
              dark: t("modeDark"),
              system: t("modeSystem"),
            }}
          />
        )}
        <a
          data-part="button"
          data-variant="quiet"
          href={href(portal, isSignedIn ? "/account" : "/sign-in")}
        >
          {t(isSignedIn ? "account" : "signIn")}
        </a>
      </div>
    </header>
  );
}
