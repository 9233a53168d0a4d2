import type { ReactElement } from "react";
import { Notice } from "@/components/ui/notice";
import type { KeptText } from "./use-kept-text";

export function KeptNotice({
  restored,
  discard,
}: Pick<KeptText<unknown>, "restored" | "discard">): ReactElement | null {
  if (!restored) return null;
  return (
    <Notice tone={restored === "outdated" ? "warning" : "info"}>
      Your unsaved changes are back.{" "}
      {restored === "outdated" &&
        "A newer version has been saved since, which saving would replace. "}
      <button type="button" className="font-medium underline underline-offset-2" onClick={discard}>
        Discard them
      </button>
    </Notice>
  );
}

export function SaveStatus(props: {
  isDirty: boolean;
  hasSaved: boolean;
  isLive?: boolean;
}): ReactElement {
  const { isDirty, hasSaved, isLive = true } = props;
  return (
    <p role="status" className="text-sm text-text-muted">
      {isDirty ? "Not saved yet" : hasSaved && (isLive ? "Saved and live" : "Saved, unpublished")}
    </p>
  );
}
