import clsx from "clsx";
import { Check, CloudOff, Eye, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { useFormState } from "react-hook-form";
import { useDraft } from "@/components/studio/editor/draft-context";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { UnlessFramed } from "@/components/studio/embedding/unless-framed";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Conflict } from "./conflict";

const STATUSES = {
  reading: { Icon: Eye, text: "View only" },
  blocked: { Icon: CloudOff, text: "Not saved" },
  pending: { Icon: LoaderCircle, text: "Saving…" },
  partial: { Icon: TriangleAlert, text: "Saved, except the marked fields" },
  saved: { Icon: Check, text: "Draft saved" },
};

function useStatus(): keyof typeof STATUSES {
  const { canEdit, form } = useWorkbench();
  const { failure, theirs, isPending, refused } = useDraft().autosave;
  const { errors } = useFormState({ control: form.control });
  if (!canEdit) return "reading";
  if (failure || theirs) return "blocked";
  if (isPending) return "pending";
  return refused.length + Object.keys(errors).length > 0 ? "partial" : "saved";
}

/** Where the draft stands: against what is live, and against what is saved. */
export function SaveStatus({ liveVersion }: { liveVersion: number }): ReactElement {
  const { hasUnpublishedChanges } = useDraft();
  const { Icon, text } = STATUSES[useStatus()];
  const live = liveVersion > 0 ? `Version ${liveVersion} is live` : "Nothing to publish";
  return (
    <div className="text-[11px]/4 *:flex *:items-center *:gap-1 sm:text-xs">
      <p role="status" className="font-medium">
        <span
          className={clsx(
            "mx-[3px] size-2 shrink-0 rounded-full",
            hasUnpublishedChanges ? "bg-warning" : "bg-success",
          )}
        />
        {hasUnpublishedChanges ? "Unpublished changes" : live}
      </p>
      <p role="status" className="text-text-muted">
        <Icon className="size-3.5 shrink-0" aria-hidden />
        {text}
      </p>
    </div>
  );
}

/** Why the draft is not being saved, and what to do about it. */
export function SaveTrouble(): ReactElement | null {
  const { failure, theirs, saver } = useDraft().autosave;
  if (!failure && !theirs) return null;
  const isSignedOut = failure?.code === "unauthenticated";
  return (
    <div className="shrink-0 border-b bg-surface px-4 py-2 sm:px-6">
      {theirs ? (
        <Conflict theirs={theirs} />
      ) : (
        <Notice tone="error">
          <div className="flex flex-wrap items-start justify-between gap-2">
            <p className="grow basis-64">
              {failure?.message} Your edits are kept in this browser until they can be saved.
            </p>
            {isSignedOut ? (
              <UnlessFramed>
                <a href="/sign-in" target="_blank" className={buttonClass({ size: "sm" })}>
                  Sign in in a new tab
                </a>
              </UnlessFramed>
            ) : (
              <Button size="sm" onClick={() => saver.save()}>
                Try now
              </Button>
            )}
          </div>
        </Notice>
      )}
    </div>
  );
}
