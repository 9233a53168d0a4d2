import clsx from "clsx";
import type { ReactElement, ReactNode } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import type { FieldPath } from "@/lib/theme/document";

/** Marks a field's control so that it can be found, and disables it for a viewer. */
export function FieldFrame(props: {
  path: FieldPath;
  className?: string;
  children: ReactNode;
}): ReactElement {
  const { canEdit } = useWorkbench();
  return (
    <fieldset
      role="none"
      data-field={props.path}
      disabled={!canEdit}
      className={clsx("min-w-0 scroll-my-24", props.className)}
    >
      {props.children}
    </fieldset>
  );
}
