import type { ReactElement } from "react";
import { Moment } from "@/components/studio/moment";
import { isolate } from "@/lib/i18n/direction";
import type { MadeKey } from "@/lib/server/keys/revoke-keys";

/** What tells one key from another: how it ends, whom it reaches, and when it was last used. */
export function KeyFacts(props: { apiKey: MadeKey; showsReach?: boolean }): ReactElement {
  const { hint, partner, lastUsedAt } = props.apiKey;
  return (
    <>
      <code className="font-mono text-xs">tk_…{hint}</code>
      {props.showsReach &&
        ` · ${partner ? `Only ${isolate(partner.name)} (${partner.slug})` : "Every partner"}`}
      {" · "}
      {lastUsedAt ? (
        <>
          Last used <Moment at={lastUsedAt} />
        </>
      ) : (
        "Never used"
      )}
    </>
  );
}
