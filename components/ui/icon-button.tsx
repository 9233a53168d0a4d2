import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { Button } from "./button";

type Props = ComponentProps<typeof Button> & { icon: LucideIcon; label: string; subject: string };

/** One of several tools on a row or card: its verb is the tooltip, and its name says on what. */
export function IconButton({ icon: Icon, label, subject, ...button }: Props): ReactElement {
  return (
    <Button
      variant="ghost"
      size="icon"
      title={label}
      aria-label={`${label} ${subject}`}
      {...button}
    >
      <Icon />
    </Button>
  );
}
