import { KeyRound, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { Pager } from "@/components/studio/pager";
import { RowButton } from "@/components/studio/row-button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { EmptyState, Row, Rows, Section } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { isolate } from "@/lib/i18n/direction";
import type { ListedKey } from "@/lib/server/keys/list-api-keys";
import type { ActionResult } from "@/lib/validation/action-result";
import type { Paged } from "@/lib/validation/listing";
import { KeyFacts } from "./key-facts";
import { NewKeyDialog, type NewKeyProps } from "./new-key-dialog";

interface Props extends NewKeyProps {
  keys: Paged<ListedKey>;
  cursor?: string;
  revoke: (id: string) => Promise<ActionResult>;
}

export function KeysSection({ keys, cursor, revoke, ...creation }: Props): ReactElement {
  return (
    <Section
      title="Keys"
      description="A program sends one with each request to the API."
      actions={<NewKeyDialog {...creation} />}
    >
      {keys.items.length === 0 ? (
        <EmptyState
          icon={KeyRound}
          title="No keys"
          description="Create one to call the API from a script or a server."
        />
      ) : (
        <Rows>
          {keys.items.map((key) => (
            <Row key={key.id}>
              <div className="min-w-0 grow">
                <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
                  <span className="truncate font-medium">{key.name}</span>
                  <Badge>{key.canWrite ? "Read and write" : "Read only"}</Badge>
                </p>
                <p className="mt-0.5 wrap-anywhere text-text-muted">
                  <KeyFacts apiKey={key} showsReach={creation.forEveryPartner} />
                  {key.createdBy && ` · Made by ${isolate(key.createdBy)}`}
                </p>
              </div>
              <ConfirmDialog
                title={`Revoke ${key.name}?`}
                description="Whatever uses this key is refused from its next request. This cannot be undone."
                confirmLabel="Revoke key"
                action={revoke.bind(null, key.id)}
                trigger={<RowButton icon={Trash2} label="Revoke" subject={key.name} />}
              />
            </Row>
          ))}
        </Rows>
      )}
      <Pager place={{ path: "", query: { cursor } }} list={keys} />
    </Section>
  );
}
