import type { ReactElement, ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import type { SingleSignOn } from "@/lib/server/users/oidc";

interface Props {
  provider?: SingleSignOn;
  /** The form that takes a password. */
  children: ReactNode;
}

/** Offers single sign-on above a password form, or in its place. */
export function WithSingleSignOn({ provider, children }: Props): ReactElement {
  if (!provider) return <>{children}</>;
  const variant = provider.isOnlyWay ? "primary" : "secondary";
  const link = (
    <a href={provider.url} className={buttonClass({ variant })}>
      <span className="truncate">Continue with {provider.name}</span>
    </a>
  );
  if (provider.isOnlyWay) return link;
  return (
    <>
      <div className="flex flex-col gap-6">
        {link}
        <p className="flex items-center gap-3 text-xs text-text-muted before:grow before:border-t after:grow after:border-t">
          or
        </p>
      </div>
      {children}
    </>
  );
}
