import { type ReactElement, use } from "react";
import { DraftContext } from "@/components/studio/editor/draft-context";
import { FIELD_FEATURES } from "@/lib/plans/locked-fields";
import { featureLock, type Plan } from "@/lib/plans/plan";
import { type FieldInfo, fieldsOf } from "@/lib/theme/document/field-list";
import { ChoiceControl, FlagControl } from "./choice-controls";
import { ColorControl } from "./color-control";
import { FieldFrame } from "./field-frame";
import { FontControl } from "./font-control";
import { FontUploads } from "./font-uploads";
import { LockedControl } from "./locked-control";
import { PictureControl } from "./picture-control";
import { SizeControl } from "./size-control";
import { CssControl, LinesControl, StylesheetControl, TextControl } from "./text-controls";

function controlFor(field: FieldInfo, plan: Plan | null): ReactElement {
  const feature = FIELD_FEATURES[field.path];
  const lock = feature && featureLock(plan, feature);
  if (lock) return <LockedControl path={field.path} lock={lock} />;
  if (field.path === "customCss") return <CssControl field={field} />;
  if (field.path === "typography.uploads") return <FontUploads />;
  if (field.path === "typography.stylesheetUrl") return <StylesheetControl field={field} />;
  switch (field.kind) {
    case "text":
      return <TextControl field={field} />;
    case "list":
      return <LinesControl field={field} />;
    case "size":
      return <SizeControl field={field} />;
    case "choice":
      return <ChoiceControl field={field} />;
    case "flag":
      return <FlagControl field={field} />;
    case "font":
      return <FontControl field={field} />;
    case "color":
      return <ColorControl field={field} />;
    case "image":
      return <PictureControl field={field} />;
  }
}

/** A control for each declared field in these groups, chosen by the field's kind. */
export function Controls({ of }: { of: string[] }): ReactElement[] {
  const draft = use(DraftContext);
  return fieldsOf(...of)
    .filter(({ path }) => draft || path !== "typography.uploads")
    .map((field) => (
      <FieldFrame key={field.path} path={field.path} className="has-[>:only-child:empty]:hidden">
        {controlFor(field, draft?.plan ?? null)}
      </FieldFrame>
    ));
}
