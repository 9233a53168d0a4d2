import { Link2, Link2Off } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Moment } from "@/components/studio/moment";
import { RowButton } from "@/components/studio/row-button";
import { Button } from "@/components/ui/button";
import { CopyBox } from "@/components/ui/copy-value";
import { Dialog } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/field";
import { Row, Rows } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { ShareLink } from "@/lib/server/previews/share-links";
import { unwrap } from "@/lib/validation/action-result";
import type { ToolProps } from "./actions";
import { ToolButton } from "./tool-button";

const LIFETIMES = { 1: "A day", 7: "A week", 30: "30 days", 90: "90 days" };

export function ShareDialog({
  themeRef,
  actions,
  flush,
  links,
}: ToolProps & { links: ShareLink[] }): ReactElement {
  const [days, setDays] = useState(7);
  const [made, setMade] = useState<{ id: string; url: string }>();
  const task = useTask();

  async function create(): Promise<void> {
    await flush();
    setMade(await unwrap(actions.share(themeRef, days)));
  }

  return (
    <Dialog
      title="Share the draft"
      onOpenChange={() => setMade(undefined)}
      description="Anyone with the link sees the draft, later edits included, and needs no account."
      trigger={<ToolButton icon={Link2} label="Share" />}
    >
      <div className="flex flex-col gap-4">
        <div className="grid grid-cols-[1fr_auto] items-end gap-2">
          <SelectField
            label="Works for"
            value={days}
            onChange={({ target }) => setDays(+target.value)}
          >
            {Object.entries(LIFETIMES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </SelectField>
          <Button variant="primary" busy={task.busy} onClick={() => task.run(create)}>
            Create link
          </Button>
        </div>
        <Notice tone="error">{task.error}</Notice>
        {made && links.some(({ id }) => id === made.id) && (
          <div role="group" aria-label="New link" className="flex flex-col gap-1.5">
            <CopyBox value={made.url} label="the link" />
            <p role="status" className="text-xs text-text-muted">
              Copy it now; it is shown only this once.
            </p>
          </div>
        )}
        {links.length > 0 && (
          <Rows>
            {links.map(({ id, createdBy, expiresAt }, index) => (
              <Row key={id}>
                <p className="min-w-0 grow">
                  Until <Moment at={expiresAt} />
                  <span className="block truncate text-text-muted">
                    By <bdi>{createdBy}</bdi>
                  </span>
                </p>
                <RowButton
                  icon={Link2Off}
                  label="Revoke"
                  subject={`link ${index + 1}, by ${createdBy}`}
                  onClick={() => task.run(() => unwrap(actions.unshare(themeRef, id)))}
                />
              </Row>
            ))}
          </Rows>
        )}
      </div>
    </Dialog>
  );
}
