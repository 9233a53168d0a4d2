"use client";

import clsx from "clsx";
import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { focusField, isBrandField, type PreviewField } from "@/components/studio/preview/fields";
import { Preview, type PreviewSources } from "@/components/studio/preview/preview";
import { useLinkedField } from "@/components/studio/preview/use-linked-field";
import type { WordingKey } from "@/lib/i18n/messages";
import type { FieldPath } from "@/lib/theme/document";
import { isWithin } from "@/lib/theme/document/field-list";
import type { ColorMode, ColorRole } from "@/lib/theme/roles";
import type { FieldIssue } from "@/lib/validation/errors";
import { ControlTabs } from "./control-tabs";
import { isSeed } from "./controls/seed-slot";
import type { ThemeForm } from "./state/use-theme-form";
import { type EditorTab, type Pane, WorkbenchContext } from "./workbench-context";

interface Props {
  theme: ThemeForm;
  tabs: readonly EditorTab[];
  canEdit: boolean;
  preview: PreviewSources;
  refused?: readonly FieldIssue[];
  /** Above both panes. It can use `useWorkbench`. */
  toolbar: ReactNode;
}

/** Controls beside a preview, for any theme document. It neither loads nor saves. */
export function Workbench(props: Props): ReactElement {
  const { theme, tabs, canEdit, refused = [] } = props;
  const { settings, tokens } = theme;
  const [tab, setTab] = useState(tabs[0]?.label ?? "");
  const [pane, setPane] = useState<Pane>("controls");
  const [mode, setMode] = useState<ColorMode>(settings.mode.default === "dark" ? "dark" : "light");
  const [message, showMessage] = useState<WordingKey>();
  const controls = useRef<HTMLDivElement>(null);

  function openTab(label: string): void {
    setTab(label);
    setPane("controls");
  }

  function reveal(path: FieldPath): void {
    const homes = tabs.filter(({ fields }) => fields.some((scope) => isWithin(path, scope)));
    const home = homes.find(({ label }) => label === tab) ?? homes[0];
    if (home) flushSync(() => openTab(home.label));
    focusField(controls.current, path);
  }

  function edit(field: PreviewField): void {
    if (isBrandField(field)) reveal(field);
    else props.preview.onEdit?.(field);
  }
  useLinkedField((field) => isBrandField(field) && reveal(field));

  function revealRole(role: ColorRole): void {
    // On a phone the controls would take the preview's place at every tap.
    if (!controls.current?.checkVisibility()) return;
    const handSet = settings.overrides[mode];
    const source = role === "action" && !handSet.action ? "primary" : role;
    const followsSeed = isSeed(source) && !handSet[source];
    reveal(followsSeed ? `seeds.${source}` : `overrides.${mode}.${source}`);
  }

  return (
    <WorkbenchContext
      value={{
        ...theme,
        canEdit,
        mode,
        setMode,
        refused,
        reveal,
        openTab,
        message,
        showMessage,
        pane,
        setPane,
      }}
    >
      <main className="flex min-w-0 grow flex-col lg:min-h-[30rem] lg:basis-0">
        <h1 className="sr-only">Brand editor</h1>
        {props.toolbar}
        <div
          id="content"
          tabIndex={-1}
          className="grid min-h-0 grow grid-cols-1 outline-none lg:grid-cols-[minmax(24rem,3fr)_minmax(0,7fr)] lg:grid-rows-1"
        >
          <div
            ref={controls}
            className={clsx("bg-surface lg:border-r", pane !== "controls" && "max-lg:hidden")}
          >
            <ControlTabs tabs={tabs} current={tab} onChange={setTab} />
          </div>
          <div className={clsx("bg-background-alt", pane !== "preview" && "max-lg:hidden")}>
            <Preview
              {...props.preview}
              {...{ settings, tokens, mode, message }}
              onMode={setMode}
              onPick={revealRole}
              onEdit={edit}
            />
          </div>
        </div>
      </main>
    </WorkbenchContext>
  );
}
