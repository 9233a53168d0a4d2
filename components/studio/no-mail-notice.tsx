import type { ReactElement } from "react";
import { Notice } from "@/components/ui/notice";

/** For a dialog that invites by email, where there is no mail server. */
export function NoMailNotice(): ReactElement {
  return (
    <Notice tone="warning">
      This studio sends no email yet. An admin can pass on the link from the outbox.
    </Notice>
  );
}
