import { Images, Languages, Sparkles, TextCursorInput } from "lucide-react";
import type { ReactElement } from "react";
import { Section } from "@/components/ui/layout";
import { IMAGE_SLOTS } from "@/lib/theme/document/assets";
import { Controls } from "./controls/controls";
import { StartPanel } from "./start/start-panel";
import { COLORS_TAB, CONTRAST_TAB, LAYOUT_TAB, STYLE_TAB } from "./style-tabs";
import { WordingPanel } from "./wording/wording-panel";
import type { EditorTab } from "./workbench-context";

const PICTURES = IMAGE_SLOTS.map((slot) => `brand.${slot}`);

const HEADER_LOGO = ["brand.logoSize", "brand.logoName"];

const DETAILS = {
  Brand: ["brand.name", "brand.tagline"],
  Links: ["links"],
  Email: ["email"],
  "Search engines": ["seo"],
  "For developers": ["customCss"],
};

function ImagesPanel(): ReactElement {
  return (
    <>
      <Section title="Logo in the header">
        <Controls of={HEADER_LOGO} />
      </Section>
      <Section title="Images" description="Made from your logo. Replace any of them.">
        <Controls of={PICTURES} />
      </Section>
    </>
  );
}

function DetailsPanel(): ReactElement[] {
  return Object.entries(DETAILS).map(([title, fields]) => (
    <Section key={title} title={title}>
      <Controls of={fields} />
    </Section>
  ));
}

export const DRAFT_TABS: EditorTab[] = [
  {
    label: "Start",
    icon: Sparkles,
    fields: [
      "brand.paletteSource",
      "brand.logoSource",
      "seeds.primary",
      "seeds.secondary",
      "seeds.accent",
    ],
    Panel: StartPanel,
  },
  COLORS_TAB,
  STYLE_TAB,
  LAYOUT_TAB,
  { label: "Images", icon: Images, fields: [...HEADER_LOGO, ...PICTURES], Panel: ImagesPanel },
  { label: "Wording", icon: Languages, fields: ["language", "wording"], Panel: WordingPanel },
  {
    label: "Details",
    icon: TextCursorInput,
    fields: Object.values(DETAILS).flat(),
    Panel: DetailsPanel,
  },
  CONTRAST_TAB,
];
