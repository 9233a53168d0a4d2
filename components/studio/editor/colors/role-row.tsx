import type { ReactElement } from "react";
import { failuresOf } from "@/components/studio/editor/contrast/failures";
import { ColorRow } from "@/components/studio/editor/controls/color-row";
import { FieldFrame } from "@/components/studio/editor/controls/field-frame";
import { isSeed } from "@/components/studio/editor/controls/seed-slot";
import { useWorkbench, type WorkbenchState } from "@/components/studio/editor/workbench-context";
import { formatRatio } from "@/lib/color/contrast";
import { explainRole } from "@/lib/theme/explain";
import { type ColorRole, ROLES } from "@/lib/theme/roles";

function noteOn(workbench: WorkbenchState, role: ColorRole): ReactElement | string {
  const { tokens, settings, mode } = workbench;
  const isHandSet = settings.overrides[mode][role] !== undefined;
  const failure = failuresOf(tokens).find(
    ({ scheme, foreground, background }) =>
      scheme === mode && (foreground === role || background === role),
  );
  if (!isHandSet || !failure) return explainRole(workbench, mode, role) ?? ROLES[role].description;
  const { foreground, background, ratio, required } = failure;
  return (
    <span className="text-error">
      {ROLES[foreground].label} on {ROLES[background].label.toLowerCase()} is hard to see:{" "}
      {formatRatio(ratio)}, and it needs {required}:1.
    </span>
  );
}

export function RoleRow({ role }: { role: ColorRole }): ReactElement {
  const workbench = useWorkbench();
  const { tokens, mode } = workbench;
  const path = `overrides.${mode}.${role}` as const;
  // The seeds above go by the roles' own names.
  const label = isSeed(role) ? ROLES[role].label.replace("colour", "fill") : ROLES[role].label;
  return (
    <FieldFrame path={path}>
      <ColorRow
        path={path}
        label={label}
        derived={tokens.colors[mode][role]}
        note={noteOn(workbench, role)}
      />
    </FieldFrame>
  );
}
