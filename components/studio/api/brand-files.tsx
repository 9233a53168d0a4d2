import type { ReactElement } from "react";
import { CopyValue } from "@/components/ui/copy-value";
import { Row, Rows, Section } from "@/components/ui/layout";

export function BrandFiles({ base }: { base: string }): ReactElement {
  const uses = {
    "Any page": `<link rel="stylesheet" href="${base}/theme.css">`,
    "A Bootstrap app": `<link rel="stylesheet" href="${base}/bootstrap.css">`,
    "A daisyUI app": `<link rel="stylesheet" href="${base}/daisyui.css">`,
    "A shadcn/ui app": `<link rel="stylesheet" href="${base}/shadcn.css">`,
    "shadcn/ui, copied in": `npx shadcn add ${base}/shadcn.json`,
    "Material UI": `${base}/mui.json`,
    "Ant Design": `${base}/antd.json`,
    "Tokens and logos": `${base}/theme.json`,
  };
  return (
    <Section
      title="The brand in another app"
      description="These need no key, and always give what is published."
    >
      <Rows>
        {Object.entries(uses).map(([use, value]) => (
          <Row key={use} className="flex-wrap gap-y-0">
            <span className="w-36 shrink-0 font-medium">{use}</span>
            <CopyValue value={value} label={`the line for: ${use}`} />
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
