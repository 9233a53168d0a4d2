import { LockKeyhole } from "lucide-react";
import type { ReactElement } from "react";
import { isolateNames } from "@/lib/i18n/direction";
import type { Lock } from "@/lib/plans/plan";
import { UpgradeLink } from "./upgrade-link";

interface Props {
  lock?: Lock;
  /** What the partner keeps all the same. */
  note?: string | false | null;
}

/** Stands in for a control that the partner's plan locks. Without a lock it renders nothing. */
export function Locked({ lock, note }: Props): ReactElement | null {
  if (!lock) return null;
  const { message, upgradeUrl } = lock;
  return (
    <div
      role="note"
      className="flex flex-wrap items-center gap-x-4 gap-y-2 rounded-md border bg-background-alt px-3 py-2.5 text-sm"
    >
      <div className="flex min-w-0 grow basis-48 gap-2.5">
        <LockKeyhole className="mt-0.5 size-4 shrink-0 text-text-muted" aria-hidden />
        <p className="min-w-0 wrap-anywhere">
          {isolateNames(message)}{" "}
          <span className="text-text-muted">
            {note} {!upgradeUrl && "Ask an admin to change your plan."}
          </span>
        </p>
      </div>
      <UpgradeLink url={upgradeUrl} />
    </div>
  );
}
