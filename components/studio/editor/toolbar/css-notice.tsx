import type { ReactElement } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { Notice } from "@/components/ui/notice";

/** Says so when stored CSS could not be compiled, and is left out of the draft or the live portal. */
export function CssNotice({ isLeftOutLive }: { isLeftOutLive: boolean }): ReactElement | null {
  const { cssFault } = useDraft().autosave.saved;
  if (!cssFault && !isLeftOutLive) return null;
  return (
    <div className="shrink-0 border-b bg-surface px-4 py-2 sm:px-6">
      <Notice tone="warning">
        {cssFault
          ? `Your custom CSS is left out until you change it, under Details. ${cssFault}`
          : "The live portal is shown without its custom CSS, which could not be used. Publish this draft to replace it."}
      </Notice>
    </div>
  );
}
