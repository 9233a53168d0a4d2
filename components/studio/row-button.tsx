import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { Button } from "@/components/ui/button";

type Props = ComponentProps<typeof Button> & { icon: LucideIcon; label: string; subject: string };

/** A row's button: words where there is room, and always named with the row that it acts on. */
export function RowButton({ icon: Icon, label, subject, ...button }: Props): ReactElement {
  return (
    <Button
      variant="ghost"
      size="sm"
      aria-label={`${label}: ${subject}`}
      className="max-sm:-mx-1 max-sm:px-2"
      {...button}
    >
      {!button.busy && <Icon className="sm:hidden" />}
      <span className="max-sm:hidden">{label}</span>
    </Button>
  );
}
