import clsx from "clsx";
import type { ReactElement } from "react";
import { UpgradeLink } from "@/components/studio/plans/upgrade-link";
import type { StorageUse } from "@/lib/server/assets/storage-quota";
import { formatBytes } from "@/lib/validation/uploads";

const NEARLY_FULL = 0.9;

export function StorageMeter({ usedBytes, quotaBytes, upgradeUrl }: StorageUse): ReactElement {
  const share = usedBytes < quotaBytes ? usedBytes / quotaBytes : 1;
  const summary = `${formatBytes(usedBytes)} of ${formatBytes(quotaBytes)} used`;
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-2 text-sm">
      <div
        role="meter"
        aria-label="Storage"
        aria-valuenow={Math.round(share * 100)}
        aria-valuetext={summary}
        className="h-1.5 w-32 overflow-hidden rounded-full bg-border"
      >
        <div
          className={clsx("h-full min-w-1", share < NEARLY_FULL ? "bg-primary" : "bg-error")}
          style={{ width: `${share * 100}%` }}
        />
      </div>
      <p className="text-text-muted tabular-nums">{summary}</p>
      {share >= NEARLY_FULL && (
        <>
          <p>
            Storage is {share < 1 && "nearly "}full. Delete unused files, or{" "}
            {upgradeUrl ? "upgrade" : "ask an admin"} for more.
          </p>
          <UpgradeLink url={upgradeUrl} />
        </>
      )}
    </div>
  );
}
