"use client";

import clsx from "clsx";
import { Check, Download, Link2, Trash2, Type } from "lucide-react";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { IconButton } from "@/components/ui/icon-button";
import { Badge } from "@/components/ui/notice";
import { useClipboard } from "@/components/ui/use-clipboard";
import type { ListedAsset } from "@/lib/server/assets/list-assets";
import { ASSET_BASE, IMAGE_NAME, imageSource } from "@/lib/theme/asset-name";
import type { ActionResult } from "@/lib/validation/action-result";
import { formatBytes } from "@/lib/validation/uploads";
import { kindLabel } from "./kind-label";

const USES = {
  live: "Live",
  content: "In content",
  scheduled: "Scheduled",
  draft: "In a draft",
  history: "In history",
};

interface Props {
  slug: string;
  asset: ListedAsset;
  /** Absent for someone who may only look. */
  remove?: (name: string) => Promise<ActionResult>;
}

export function AssetCard({ slug, asset, remove }: Props): ReactElement {
  const { name, kind, label, size, uses } = asset;
  const { src, width, height } = imageSource(name, `/preview/${slug}${ASSET_BASE}`);
  const isImage = IMAGE_NAME.test(name);
  const what = kindLabel(kind);
  const subject = `${label} (${what.toLowerCase()})`;
  const use = Object.entries(USES).find(([key]) => uses.some((found) => found === key))?.[1];
  return (
    <li className="flex min-w-0 flex-col overflow-hidden rounded-lg border bg-surface text-sm shadow-sm">
      {/* Each is shown on the ground that it was made for, whatever the studio's mode. */}
      <div
        className={clsx(
          "flex h-32 items-center justify-center border-b p-4",
          kind === "logoDark" ? "bg-zinc-900" : "bg-zinc-100",
        )}
      >
        {isImage ? (
          <img
            {...{ src, width, height }}
            alt=""
            loading="lazy"
            className="size-full object-scale-down"
          />
        ) : (
          <Type className="size-8 text-zinc-500" aria-hidden />
        )}
      </div>
      <div className="grow px-3 pt-3">
        <p className="truncate font-medium" title={label}>
          {label || what}
        </p>
        <p className="text-xs text-text-muted">{what}</p>
        <p className="text-xs text-text-muted tabular-nums">
          {isImage && `${width} × ${height} · `}
          {formatBytes(size)}
        </p>
      </div>
      <div className="flex flex-wrap items-center justify-between gap-y-1 py-2 pr-1 pl-3">
        <Badge tone={use === USES.live ? "success" : "info"}>{use ?? "Unused"}</Badge>
        <div className="flex">
          <CopyPath path={`${ASSET_BASE}/${name}`} subject={subject} />
          <a
            href={src}
            download={`${label.replace(/\.\w+$/, "")}-${kind}${name.slice(name.lastIndexOf("."))}`}
            aria-label={`Download ${subject}`}
            title="Download"
            className={buttonClass({ variant: "ghost", size: "icon" })}
          >
            <Download />
          </a>
          {remove && !use && (
            <ConfirmDialog
              trigger={<IconButton icon={Trash2} label="Delete" subject={subject} />}
              title="Delete this file?"
              description={`Nothing here uses ${subject}. A link to it from elsewhere will stop working.`}
              confirmLabel="Delete file"
              action={() => remove(name)}
            />
          )}
        </div>
      </div>
    </li>
  );
}

function CopyPath({ path, subject }: { path: string; subject: string }): ReactElement {
  const { copied, copy } = useClipboard();
  async function onClick(): Promise<void> {
    // A studio served over plain HTTP has no clipboard.
    if (!(await copy(path))) prompt("Copy this path", path);
  }
  return (
    <>
      <IconButton
        icon={copied ? Check : Link2}
        label="Copy the path of"
        subject={subject}
        title="Copy its path"
        onClick={onClick}
      />
      <span role="status" className="sr-only">
        {copied && "Copied"}
      </span>
    </>
  );
}
