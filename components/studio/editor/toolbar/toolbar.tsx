import clsx from "clsx";
import { Eye, Redo2, SlidersHorizontal, Undo2 } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { buttonClass } from "@/components/ui/button";
import { Segmented } from "@/components/ui/segmented";

const PANES = [
  { value: "controls", label: "Edit", icon: <SlidersHorizontal /> },
  { value: "preview", label: "Preview", icon: <Eye /> },
] as const;

interface Props {
  status?: ReactNode;
  /** Buttons at the far end. */
  children: ReactNode;
}

export function Toolbar({ status, children }: Props): ReactElement {
  const { canEdit, pane, setPane } = useWorkbench();
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-x-1 gap-y-2 border-b bg-surface px-4 py-1.5 sm:px-6 lg:py-2">
      {canEdit && <UndoButtons />}
      <div className="min-w-20 grow basis-0">{status}</div>
      <Segmented
        label="View"
        value={pane}
        onChange={setPane}
        options={PANES}
        className="*:px-2 lg:hidden"
      />
      {children}
    </div>
  );
}

function UndoButtons(): ReactElement {
  const { edits, canUndo, canRedo } = useWorkbench();

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      if (!(event.metaKey || event.ctrlKey) || event.altKey || (key !== "z" && key !== "y")) return;
      // Text has the browser's own undo, and the page behind a dialog should keep still.
      const own = "textarea, input[type=text], [role=dialog]:not([data-picker])";
      if ((event.target as Element).closest(own)) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) edits.redo();
      else edits.undo();
    }
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [edits]);

  const steps = [
    { label: "Undo", Icon: Undo2, can: canUndo, run: edits.undo },
    { label: "Redo", Icon: Redo2, can: canRedo, run: edits.redo },
  ];
  return (
    <div className="-ml-2 flex">
      {steps.map(({ label, Icon, can, run }) => (
        // Not `disabled`, which would drop the keyboard's focus at the last step.
        <button
          key={label}
          type="button"
          aria-label={label}
          aria-disabled={!can}
          title={label}
          onClick={run}
          className={clsx(
            buttonClass({ variant: "ghost", size: "icon" }),
            "aria-disabled:pointer-events-none aria-disabled:opacity-40",
            label === "Redo" && "max-sm:aria-disabled:not-focus:hidden",
          )}
        >
          <Icon />
        </button>
      ))}
    </div>
  );
}
