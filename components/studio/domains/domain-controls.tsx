"use client";

import { RefreshCw, Trash2 } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { DomainChanges, DomainSummary } from "@/lib/schemas/domains";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { ThemeDialog } from "./theme-dialog";

export interface DomainActions {
  check: (hostname: string) => Promise<ActionResult>;
  update: (hostname: string, changes: DomainChanges) => Promise<ActionResult>;
  remove: (hostname: string) => Promise<ActionResult>;
}

interface Props {
  domain: DomainSummary;
  themes: string[];
  actions: DomainActions;
}

export function DomainControls({ domain, themes, actions }: Props): ReactElement {
  const { hostname, name, status, primary } = domain;
  const checking = useTask();
  const promoting = useTask();
  const checkButton = useRef<HTMLButtonElement>(null);
  const promote = (): Promise<ActionResult> => actions.update(hostname, { primary: true });

  async function promoteAtOnce(): Promise<void> {
    // The button that had the focus is about to go.
    if (await promoting.run(() => unwrap(promote()))) checkButton.current?.focus();
  }
  return (
    <div className="flex flex-col gap-3 border-t px-4 py-3 sm:px-6">
      <Notice tone="error">{checking.error ?? promoting.error}</Notice>
      <div className="flex flex-wrap gap-2">
        <Button
          ref={checkButton}
          size="sm"
          busy={checking.busy}
          onClick={() => checking.run(() => unwrap(actions.check(hostname)))}
        >
          {!checking.busy && <RefreshCw />} Check now
        </Button>
        {!primary && status === "live" && (
          <Button size="sm" busy={promoting.busy} onClick={promoteAtOnce}>
            Make primary
          </Button>
        )}
        {!primary && status === "verified" && (
          <ConfirmDialog
            trigger={<Button size="sm">Make primary</Button>}
            title={`Make ${name} primary?`}
            description="Sign-in links and your other domains will lead there, but we cannot see that it reaches your portal. Go on only if it does, as through a CDN."
            confirmLabel="Make primary"
            action={promote}
          />
        )}
        <ThemeDialog
          domain={domain}
          themes={themes}
          action={(changes) => actions.update(hostname, changes)}
        />
        <ConfirmDialog
          trigger={
            <Button
              size="icon"
              variant="ghost"
              aria-label="Remove"
              title="Remove"
              className="ml-auto"
            >
              <Trash2 />
            </Button>
          }
          title={`Remove ${name}?`}
          description={describeRemoval(domain)}
          confirmLabel="Remove domain"
          action={() => actions.remove(hostname)}
        />
      </div>
    </div>
  );
}

function describeRemoval({ status, primary }: DomainSummary): string {
  if (status === "unverified") return "It serves nothing, so visitors will notice no change.";
  const next = primary ? " Another live domain, if you have one, becomes primary." : "";
  return `Links to it stop working at once. Delete its DNS records afterwards.${next}`;
}
