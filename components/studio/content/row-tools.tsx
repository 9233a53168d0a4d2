import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { IconButton } from "@/components/ui/icon-button";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  title: string;
  index: number;
  count: number;
  move: (position: number) => void;
  remove: () => Promise<ActionResult>;
  /** What deleting means for visitors. */
  loss: string;
  children: ReactNode;
}

/** Moves, edits and deletes one row of a list. */
export function RowTools({
  title,
  index,
  count,
  move,
  remove,
  loss,
  children,
}: Props): ReactElement {
  const steps = [
    { word: "up", Icon: ArrowUp, to: index - 1 },
    { word: "down", Icon: ArrowDown, to: index + 1 },
  ];
  return (
    <div className="ml-auto flex shrink-0">
      {steps.map(({ word, Icon, to }) => {
        // Dimmed but not disabled, so that the focus stays when a row reaches the end.
        const isPossible = to >= 0 && to < count;
        return (
          <Button
            key={word}
            variant="ghost"
            size="icon"
            aria-label={`Move ${title} ${word}`}
            title={`Move ${word}`}
            className={isPossible ? undefined : "pointer-events-none opacity-30"}
            tabIndex={isPossible ? undefined : -1}
            onClick={() => isPossible && move(to)}
          >
            <Icon />
          </Button>
        );
      })}
      {children}
      <ConfirmDialog
        trigger={<IconButton icon={Trash2} label="Delete" subject={title} />}
        title={`Delete “${title}”?`}
        description={`${loss} This cannot be undone.`}
        confirmLabel="Delete"
        action={remove}
      />
    </div>
  );
}
