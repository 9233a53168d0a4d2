import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { Button } from "@/components/ui/button";

type Props = ComponentProps<typeof Button> & { icon: LucideIcon; label: string };

/** A toolbar button that shrinks to its icon where the tools share one short row. */
export function ToolButton({ icon: Icon, label, ...button }: Props): ReactElement {
  return (
    <Button variant="ghost" size="sm" title={label} {...button}>
      <Icon />
      <span className="md:max-xl:sr-only">{label}</span>
    </Button>
  );
}
