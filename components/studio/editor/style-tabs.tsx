import { Contrast, LayoutTemplate, Palette, Type } from "lucide-react";
import type { ReactElement } from "react";
import { Section } from "@/components/ui/layout";
import { ColorsPanel } from "./colors/colors-panel";
import { ContrastPanel } from "./contrast/contrast-panel";
import { failuresOf } from "./contrast/failures";
import { Controls } from "./controls/controls";
import type { EditorTab } from "./workbench-context";

function StylePanel(): ReactElement {
  return (
    <>
      <Section title="Type">
        <Controls of={["typography"]} />
      </Section>
      <Section title="Shape">
        <Controls of={["shape"]} />
      </Section>
    </>
  );
}

function LayoutPanel(): ReactElement {
  return (
    <>
      <Section title="Layout">
        <Controls of={["layout"]} />
      </Section>
      <Section title="Light and dark">
        <Controls of={["mode"]} />
      </Section>
    </>
  );
}

export const COLORS_TAB: EditorTab = {
  label: "Colours",
  icon: Palette,
  fields: ["seeds", "overrides"],
  Panel: ColorsPanel,
};

export const STYLE_TAB: EditorTab = {
  label: "Style",
  icon: Type,
  fields: ["typography", "shape"],
  Panel: StylePanel,
};

export const LAYOUT_TAB: EditorTab = {
  label: "Layout",
  icon: LayoutTemplate,
  fields: ["layout", "mode"],
  Panel: LayoutPanel,
};

export const CONTRAST_TAB: EditorTab = {
  label: "Contrast",
  icon: Contrast,
  fields: [],
  Panel: ContrastPanel,
  countFaults: ({ tokens }) => failuresOf(tokens).length,
};

/** All that can be edited without a partner. */
export const STYLE_TABS = [COLORS_TAB, STYLE_TAB, LAYOUT_TAB, CONTRAST_TAB];
