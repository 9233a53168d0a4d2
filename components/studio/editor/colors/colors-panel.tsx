import { memo, type ReactElement } from "react";
import { Controls } from "@/components/studio/editor/controls/controls";
import { SEEDS, SeedSlot } from "@/components/studio/editor/controls/seed-slot";
import { Unhurried } from "@/components/studio/editor/unhurried";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/layout";
import { Segmented } from "@/components/ui/segmented";
import { COLOR_MODES, COLOR_ROLES, ROLE_GROUPS, ROLES, SCHEME_LABELS } from "@/lib/theme/roles";
import { RoleRow } from "./role-row";

const MODE_OPTIONS = COLOR_MODES.map((value) => ({ value, label: `${SCHEME_LABELS[value]} mode` }));

export function ColorsPanel(): ReactElement {
  const { settings, edits, mode, setMode, canEdit } = useWorkbench();
  const handSet = COLOR_ROLES.filter((role) => settings.overrides[mode][role]);
  const resetAll = (): void =>
    edits.set(Object.fromEntries(handSet.map((role) => [`overrides.${mode}.${role}`, undefined])));

  return (
    <>
      <Section title="Brand colours">
        {SEEDS.map((seed) => (
          <SeedSlot key={seed} seed={seed} />
        ))}
        <Controls of={["seeds.exactButtons", "seeds.neutralTint"]} />
      </Section>
      <Section
        title="Every colour"
        description="These follow your brand colours until you set them. Click anything in the preview to find its colour."
      >
        <Segmented
          label="Colours to edit"
          value={mode}
          onChange={setMode}
          options={MODE_OPTIONS}
          className="*:basis-0"
        />
        <Unhurried key={mode}>
          <RoleList />
        </Unhurried>
        {canEdit && handSet.length > 0 && (
          <Button onClick={resetAll}>Reset every colour in {mode} mode</Button>
        )}
      </Section>
    </>
  );
}

const RoleList = memo(function RoleList() {
  return ROLE_GROUPS.map((group) => (
    <div key={group} className="flex flex-col gap-4 pt-2">
      <h3 className="border-b pb-2 text-xs font-medium text-text-muted">{group}</h3>
      {COLOR_ROLES.filter((role) => ROLES[role].group === group).map((role) => (
        <RoleRow key={role} role={role} />
      ))}
    </div>
  ));
});
