"use client";

import type { ReactElement, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Row, Rows } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { Deletion } from "@/lib/schemas/partners";
import type { PartnerSummary } from "@/lib/server/partners/describe-partner";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { DeletePartnerDialog } from "./delete-partner-dialog";

interface Props {
  partner: PartnerSummary;
  setSuspended: (suspended: boolean) => Promise<ActionResult>;
  remove: (values: Deletion) => Promise<ActionResult>;
}

export function PartnerControls({ partner, setSuspended, remove }: Props): ReactElement {
  const { slug, name, suspended } = partner;
  const task = useTask();
  return (
    <>
      <Rows>
        {suspended ? (
          <Control title="Resume" text="Puts the portal back online, just as it was.">
            <Button busy={task.busy} onClick={() => task.run(() => unwrap(setSuspended(false)))}>
              Resume partner
            </Button>
          </Control>
        ) : (
          <Control title="Suspend" text="Takes the portal offline and keeps everything.">
            <ConfirmDialog
              trigger={<Button>Suspend partner</Button>}
              title={`Suspend ${name}?`}
              description="Visitors get “not found” on all of its domains, and its team can only look, until you resume it."
              confirmLabel="Suspend"
              action={() => setSuspended(true)}
            />
          </Control>
        )}
        <Control title="Delete" text="Removes the partner and its files for good.">
          <DeletePartnerDialog slug={slug} name={name} action={remove} />
        </Control>
      </Rows>
      <Notice tone="error">{task.error}</Notice>
    </>
  );
}

export function Control(props: { title: string; text: string; children: ReactNode }): ReactElement {
  return (
    <Row className="flex-wrap py-4">
      <div className="grow basis-56">
        <p className="font-medium">{props.title}</p>
        <p className="text-text-muted">{props.text}</p>
      </div>
      {props.children}
    </Row>
  );
}
