import clsx from "clsx";
import type { ReactElement } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Section } from "@/components/ui/layout";
import { fontStack } from "@/lib/theme/fonts";
import { looksFor, type StarterLook, wearsLook, withLook } from "@/lib/theme/looks";

export function Looks(): ReactElement {
  const { document, settings, edits } = useWorkbench();
  return (
    <Section title="Look">
      <div role="group" aria-label="Looks" className="grid grid-cols-3 gap-3">
        {looksFor(settings.seeds.primary).map((look) => (
          <button
            key={look.name}
            type="button"
            aria-label={look.name}
            aria-pressed={wearsLook(settings, look)}
            title={look.description}
            onClick={() => edits.apply(withLook(document, look))}
            className="group flex min-w-0 flex-col gap-2 rounded-md text-xs font-medium text-text-muted outline-offset-4 hover:text-text aria-pressed:text-text"
          >
            <Miniature look={look} />
            {look.name}
          </button>
        ))}
      </div>
    </Section>
  );
}

/** The look's type, corners and alignment in the current colours. */
function Miniature({ look }: { look: StarterLook }): ReactElement {
  const { tokens, mode } = useWorkbench();
  const colors = tokens.colors[mode];
  const { typography, shape, layout, seeds } = look.settings;
  const ground = { none: colors.surface, subtle: colors.background, strong: colors.primaryLight };
  return (
    <span
      aria-hidden
      className={clsx(
        "flex flex-col gap-1.5 rounded-md p-2.5 ring-1 ring-border-hover group-aria-pressed:ring-2 group-aria-pressed:ring-text",
        layout.headerAlign === "center" ? "items-center" : "items-start",
      )}
      style={{ background: ground[seeds.neutralTint], color: colors.text }}
    >
      <span
        className="text-2xl/6 font-semibold"
        style={{ fontFamily: fontStack(typography.heading, "sans") }}
      >
        Aa
      </span>
      <span
        className="h-3.5 w-10"
        style={{ background: colors.action, borderRadius: shape.radius.md / 2.5 }}
      />
      <span className="mt-0.5 flex w-full gap-1">
        {(["secondary", "accent", "border"] as const).map((role) => (
          <span
            key={role}
            className={clsx("grow", layout.card === "minimal" ? "my-1.5 h-0.5" : "h-3.5")}
            style={{ background: colors[role], borderRadius: shape.radius.lg / 4 }}
          />
        ))}
      </span>
    </span>
  );
}
