import { type ReactElement, useEffect, useEffectEvent, useState } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import type { Publishing } from "@/lib/server/previews/get-publishing";
import type { ToolProps } from "./actions";
import { PublishForm } from "./publish-form";
import { LeftOutNotice, useReview } from "./review";
import { WhatIsLive } from "./what-is-live";

type Props = ToolProps & { publishing: Publishing; isLiveCssLeftOut: boolean };

export function PublishDialog({ publishing, isLiveCssLeftOut, ...tool }: Props): ReactElement {
  const { live, schedule } = publishing;
  const { autosave, hasUnpublishedChanges, isPublishing, setPublishing } = useDraft();
  const review = useReview(live);
  const [isPublished, setPublished] = useState(false);
  const mendsCss = isLiveCssLeftOut && !autosave.saved.cssFault;
  const isReviewing = review && !isPublished && (review.changes.length > 0 || mendsCss);

  // Finds the values that only the server refuses. The editor reports a failed save itself.
  const saveValid = useEffectEvent(() => void autosave.saveValid().catch(() => undefined));
  useEffect(() => {
    if (isPublishing) saveValid();
  }, [isPublishing]);

  function onOpenChange(isOpen: boolean): void {
    setPublishing(isOpen);
    setPublished(false);
  }

  function heading(): { title: string; description: string } {
    if (isPublished)
      return {
        title: "Published",
        description: "History keeps every version, so you can go back.",
      };
    if (!isReviewing) {
      return { title: "Nothing to publish", description: "The draft is the same as what is live." };
    }
    return {
      title: `Publish version ${live.version + 1}`,
      description: "This is what changes for visitors. You can go back to any version later.",
    };
  }

  return (
    <Dialog
      {...heading()}
      wide={isReviewing}
      open={isPublishing}
      onOpenChange={onOpenChange}
      trigger={
        <Button variant={hasUnpublishedChanges ? "primary" : "secondary"} size="sm">
          Publish
        </Button>
      }
    >
      {isReviewing ? (
        <PublishForm
          {...tool}
          {...{ review, schedule }}
          onPublished={() => setPublished(true)}
          onScheduled={() => onOpenChange(false)}
        />
      ) : (
        <WhatIsLive {...publishing} onDone={() => onOpenChange(false)}>
          <LeftOutNotice fields={review?.leftOut ?? []} />
        </WhatIsLive>
      )}
    </Dialog>
  );
}
