import clsx from "clsx";
import { Circle, CircleCheck, X } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { IconButton } from "@/components/ui/icon-button";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import { unwrap } from "@/lib/validation/action-result";
import type { Step } from "./use-checklist";

/** A new partner's first steps. Each leads to where it is done. */
export function Checklist(): ReactElement | undefined {
  const { steps, hide } = useDraft().checklist;
  const hiding = useTask();
  const next = steps.find(({ done }) => !done);
  if (!next) return undefined;
  return (
    <section aria-label="First steps" className="-mb-4 rounded-lg border bg-background-alt p-1">
      <div className="flex items-center gap-2 pl-2 text-sm">
        <h2 className="grow font-medium">Next: {next.task.toLowerCase()}</h2>
        <span className="text-xs whitespace-nowrap text-text-muted tabular-nums">
          {steps.filter(({ done }) => done).length} of {steps.length} done
        </span>
        <IconButton
          icon={X}
          label="Hide"
          subject="the first steps"
          onClick={() => hiding.run(() => unwrap(hide()))}
        />
      </div>
      <ol className="flex">
        {steps.map((step) => (
          <li key={step.name} className="grid grow basis-0">
            <StepControl step={step} />
          </li>
        ))}
      </ol>
      <Notice tone="error">{hiding.error}</Notice>
    </section>
  );
}

function StepControl({ step: { name, label, task, done, href } }: { step: Step }): ReactElement {
  const { setPublishing } = useDraft();
  const Icon = done ? CircleCheck : Circle;
  const shared = {
    title: task,
    className: clsx(
      "flex flex-col items-center gap-1 rounded-md py-1.5 text-xs font-medium -outline-offset-2 hover:bg-surface-hover",
      done && "text-text-muted",
    ),
    children: (
      <>
        <Icon className={clsx("size-4", done ? "text-success" : "text-text-muted")} aria-hidden />
        {label}
        <span className="sr-only">{done ? "(done)" : "(to do)"}</span>
      </>
    ),
  };
  if (href) return <Link href={href} prefetch={false} {...shared} />;
  const chooseLogo = (): void =>
    document.querySelector<HTMLElement>("[data-logo-drop] input")?.click();
  return (
    <button
      type="button"
      onClick={name === "logo" ? chooseLogo : () => setPublishing(true)}
      {...shared}
    />
  );
}
