import type { ReactElement } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import type { FieldInfo } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { ColorRow } from "./color-row";

/** A colour that is neither a seed nor a role. It follows the brand's while it is empty. */
export function ColorControl({ field }: { field: FieldInfo }): ReactElement {
  const { primary } = useWorkbench().tokens.colors.light;
  const { path, description } = field;
  return <ColorRow path={path} label={labelOf(path)} derived={primary} note={description} />;
}
