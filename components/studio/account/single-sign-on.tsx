import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import type { SingleSignOn } from "@/lib/server/users/oidc";

/** Goes above a form, as the other way in. */
export function SingleSignOnLink({ provider }: { provider?: SingleSignOn }): ReactElement | null {
  if (!provider) return null;
  return (
    <div className="flex flex-col gap-6">
      <a href={provider.url} className={buttonClass()}>
        <span className="truncate">Continue with {provider.name}</span>
      </a>
      <p className="flex items-center gap-3 text-xs text-text-muted before:grow before:border-t after:grow after:border-t">
        or
      </p>
    </div>
  );
}
