"use client";

import { Archive, ArchiveRestore, Copy, type LucideIcon, Star, Trash2 } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { LookFrame } from "@/components/studio/publishing/look-frame";
import { buttonClass } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { IconButton } from "@/components/ui/icon-button";
import { Badge, Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { NewPreset, PresetChange } from "@/lib/schemas/presets";
import type { Preset } from "@/lib/server/presets/find-presets";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { NewPresetDialog } from "./new-preset-dialog";

interface Props {
  preset: Preset;
  create: (input: NewPreset) => Promise<ActionResult<{ slug: string }>>;
  update: (slug: string, change: PresetChange) => Promise<ActionResult<unknown>>;
  remove: (slug: string) => Promise<ActionResult<unknown>>;
}

export function PresetCard({ preset, create, update, remove }: Props): ReactElement {
  const { slug, name, description, isDefault, archived } = preset;
  const task = useTask();
  const tool = (label: string, icon: LucideIcon, change?: PresetChange): ReactElement => (
    <IconButton
      {...{ icon, label }}
      subject={name}
      onClick={change && (() => task.run(() => unwrap(update(slug, change))))}
    />
  );
  return (
    <li className="flex flex-col overflow-hidden rounded-lg border bg-surface shadow-sm">
      <LookFrame
        title={name}
        query={{ preset: slug }}
        shrink={4}
        isThumbnail
        className="aspect-[4/3] border-b"
      />
      <div className="flex grow flex-col gap-1 p-4 text-sm">
        <div className="flex items-center justify-between gap-2">
          <h2 className="truncate font-semibold">{name}</h2>
          {isDefault && <Badge tone="success">For new partners</Badge>}
          {archived && <Badge>Archived</Badge>}
        </div>
        <p className="grow wrap-anywhere text-text-muted">{description}</p>
        <Notice tone="error">{task.error}</Notice>
        <div className="mt-3 flex">
          <Link
            href={`/admin/presets/${slug}`}
            prefetch={false}
            aria-label={`Edit ${name}`}
            className={`${buttonClass({ size: "sm" })} mr-auto`}
          >
            Edit
          </Link>
          {!isDefault && !archived && tool("Use for new partners", Star, { isDefault: true })}
          <NewPresetDialog
            title={`Duplicate ${name}`}
            description="The copy can be edited on its own."
            wording={{ name: `${name} copy`, description }}
            action={(wording) => create({ ...wording, copyOf: slug })}
            trigger={tool("Duplicate", Copy)}
          />
          {!isDefault && (
            <>
              {archived
                ? tool("Unarchive", ArchiveRestore, { archived: false })
                : tool("Archive", Archive, { archived: true })}
              <ConfirmDialog
                title={`Delete ${name}?`}
                description="Portals that were styled with it stay as they are."
                confirmLabel="Delete preset"
                action={() => remove(slug)}
                trigger={tool("Delete", Trash2)}
              />
            </>
          )}
        </div>
      </div>
    </li>
  );
}
