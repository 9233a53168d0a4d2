import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { Ago } from "@/components/studio/ago";
import { DnsRecords } from "@/components/studio/domains/dns-records";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { IconButton } from "@/components/ui/icon-button";
import { Card } from "@/components/ui/layout";
import { Badge, Notice } from "@/components/ui/notice";
import type { SendingAddress } from "@/lib/schemas/email";
import type { SendingDomainView } from "@/lib/server/email/sending-domain/describe-sending-domain";
import type { ActionResult } from "@/lib/validation/action-result";
import { CheckRecords } from "./check-records";
import { SendingAddressDialog } from "./sending-address-dialog";

interface Props {
  own: SendingDomainView | null;
  /** The operator's address; absent without a mail server. */
  shared?: string;
  /** Absent for someone who may not change the sender. */
  actions?: {
    /** Absent if the partner's plan locks it. */
    set?: (values: SendingAddress) => Promise<ActionResult<unknown>>;
    check: () => Promise<ActionResult<unknown>>;
    remove: () => Promise<ActionResult>;
  };
}

function explain({ own, shared }: Props): string {
  if (!shared) return "No mail server is set up, so email waits in an outbox that admins can read.";
  if (!own) return "A shared address, shown under your brand's name.";
  return own.isVerified
    ? "Email is sent from this address and signed for its domain."
    : `Add what is below at your DNS provider. Until the DKIM record is found, email comes from ${shared}.`;
}

export function SenderCard(props: Props): ReactElement {
  const { own, shared, actions } = props;
  return (
    <Card className="flex flex-col gap-4 p-4">
      <div className="flex flex-wrap items-center gap-3">
        <div className="min-w-0 grow basis-56 text-sm wrap-anywhere">
          <p className="flex flex-wrap items-center gap-x-2 font-medium">
            {own?.address ?? shared ?? "Email is not being sent"}
            {own?.isVerified && <Badge tone="success">Verified</Badge>}
            {own?.isVerified === false && <Badge tone="warning">Waiting for DNS</Badge>}
          </p>
          <p className="mt-0.5 text-text-muted">{explain(props)}</p>
        </div>
        <div className="flex items-center gap-2 empty:hidden">
          {actions?.set && (own || shared) && (
            <SendingAddressDialog address={own?.address} action={actions.set} />
          )}
          {actions && own && (
            <ConfirmDialog
              title={`Stop sending from ${own.address}?`}
              description="Its signing key is deleted, so adding it again needs a new DKIM record."
              confirmLabel="Remove"
              action={actions.remove}
              trigger={<IconButton icon={Trash2} label="Remove" subject={own.address} />}
            />
          )}
        </div>
      </div>
      {own && (
        <details open={!own.isVerified || own.problems.length > 0}>
          <summary className="w-fit cursor-pointer py-0.5 text-sm font-medium">DNS records</summary>
          <div className="mt-3 flex flex-col gap-3">
            <DnsRecords records={own.records} />
            {own.problems.map((problem) => (
              <Notice key={problem} tone="warning">
                {problem}
              </Notice>
            ))}
            <CheckRecords action={actions?.check}>
              {own.checkedAt && (
                <>
                  Checked <Ago at={own.checkedAt} />.{" "}
                </>
              )}
              Checks repeat by themselves.
            </CheckRecords>
          </div>
        </details>
      )}
    </Card>
  );
}
