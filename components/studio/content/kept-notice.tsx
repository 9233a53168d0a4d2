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

export function SaveStatus(props: { isDirty: boolean; hasSaved: boolean }): ReactElement {
  return (
    <p role="status" className="text-sm text-text-muted">
      {props.isDirty ? "Not saved yet" : props.hasSaved && "Saved and live"}
    </p>
  );
}
