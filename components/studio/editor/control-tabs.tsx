import { Tabs } from "radix-ui";
import { memo, type ReactElement } from "react";
import { get, useFormState } from "react-hook-form";
import { fieldsOf } from "@/lib/theme/document/field-list";
import { type EditorTab, useWorkbench } from "./workbench-context";

interface Props {
  tabs: readonly EditorTab[];
  current: string;
  onChange: (label: string) => void;
}

export function ControlTabs({ tabs, current, onChange }: Props): ReactElement {
  const workbench = useWorkbench();
  const { errors } = useFormState({ control: workbench.form.control });
  const faultsIn = ({ fields, countFaults }: EditorTab): number =>
    fieldsOf(...fields).filter(
      ({ path }) => get(errors, path) || workbench.refused.some((issue) => issue.path === path),
    ).length + (countFaults?.(workbench) ?? 0);
  const open = tabs.find(({ label }) => label === current);

  return (
    <Tabs.Root value={current} onValueChange={onChange} className="flex h-full flex-col">
      <Tabs.List aria-label="Settings" className="flex shrink-0 border-b px-1">
        {tabs.map((tab) => (
          <Tab key={tab.label} tab={tab} faults={faultsIn(tab)} />
        ))}
      </Tabs.List>
      {open && (
        <Tabs.Content
          key={current}
          value={current}
          className="relative flex min-h-0 grow flex-col gap-8 p-4 -outline-offset-2 sm:p-6 lg:overflow-y-auto"
        >
          <open.Panel />
        </Tabs.Content>
      )}
    </Tabs.Root>
  );
}

const Tab = memo(function Tab({ tab, faults }: { tab: EditorTab; faults: number }) {
  return (
    <Tabs.Trigger
      value={tab.label}
      className="relative -mb-px flex grow flex-col items-center gap-0.5 border-b-2 border-transparent pt-1.5 pb-1 lg:gap-1 lg:pt-2.5 lg:pb-2 text-xs max-sm:text-[11px]/4 font-medium text-text-muted -outline-offset-2 hover:text-text aria-selected:border-text aria-selected:text-text"
    >
      <tab.icon className="size-4" aria-hidden />
      {tab.label}
      {faults > 0 && (
        <span className="absolute top-1 left-1/2 ml-1.5 min-w-4 rounded-full bg-error px-1 text-[10px]/4 text-background">
          {faults}
          <span className="sr-only"> to fix</span>
        </span>
      )}
    </Tabs.Trigger>
  );
});
