import type { ReactElement } from "react";
import { CopyValue } from "@/components/ui/copy-value";
import { Row, Rows, Section } from "@/components/ui/layout";

export function BrandFiles({ urlOf }: { urlOf: (path: string) => string }): ReactElement {
  const uses = {
    "Any page": `<link rel="stylesheet" href="${urlOf("/brand/theme.css")}">`,
    "A Bootstrap app": `<link rel="stylesheet" href="${urlOf("/brand/bootstrap.css")}">`,
    "A daisyUI app": `<link rel="stylesheet" href="${urlOf("/brand/daisyui.css")}">`,
    "A shadcn/ui app": `<link rel="stylesheet" href="${urlOf("/brand/shadcn.css")}">`,
    "shadcn/ui, copied in": `npx shadcn add ${urlOf("/brand/shadcn.json")}`,
    "Material UI": urlOf("/brand/mui.json"),
    "Ant Design": urlOf("/brand/antd.json"),
    "Tokens and logos": urlOf("/brand/theme.json"),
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
