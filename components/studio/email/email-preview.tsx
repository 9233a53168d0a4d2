"use client";

import clsx from "clsx";
import { LoaderCircle, Send } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { ModeChoice } from "@/components/studio/mode-choice";
import { Button } from "@/components/ui/button";
import { inputClass } from "@/components/ui/field";
import { Card } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import { EMAIL_TEMPLATES, type EmailSample, type EmailTemplate } from "@/lib/schemas/email";
import type { RenderedEmail } from "@/lib/server/email/render-message";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { EmailFrame } from "./email-frame";
import { fetchPreview, postTest } from "./email-requests";
import { Facts } from "./facts";

interface Props {
  themeRef: ThemeRef;
  /** The saved draft's revision. The preview reloads when it changes. */
  revision: number;
  canSend: boolean;
  onSent?: () => void;
  initialTemplate?: EmailTemplate;
}

/** Each template as the saved draft dresses it, with a test to the signed-in user. */
export function EmailPreview(props: Props): ReactElement {
  const { themeRef, revision, canSend, onSent, initialTemplate = "signIn" } = props;
  const { partner, theme } = themeRef;
  const [template, setTemplate] = useState(initialTemplate);
  const [scheme, setScheme] = useState<EmailSample["scheme"]>("light");
  const [{ email, error }, setPreview] = useState<{ email?: RenderedEmail; error?: string }>({});
  const [sent, setSent] = useState<string>();
  const task = useTask();

  useEffect(() => {
    const abort = new AbortController();
    fetchPreview({ partner, theme, template, scheme }, abort.signal).then(
      (email) => setPreview({ email }),
      ({ message }: Error) => abort.signal.aborted || setPreview({ error: message }),
    );
    return () => abort.abort();
  }, [partner, theme, template, scheme, revision]);

  async function sendTest(): Promise<void> {
    setSent(undefined);
    const { to, status } = await postTest({ partner, theme, template, scheme });
    setSent(
      status === "outbox"
        ? "No mail server is set up, so the test is in the outbox, where admins can read it."
        : `A test is on its way to ${to}.`,
    );
    onSent?.();
  }

  return (
    <div className="flex min-w-0 flex-col gap-3">
      <div className="flex flex-wrap items-center gap-2">
        <div className="w-44 max-sm:grow">
          <select
            aria-label="Template"
            value={template}
            onChange={(event) => setTemplate(event.target.value as EmailTemplate)}
            className={clsx(inputClass, "select-arrow")}
          >
            {Object.entries(EMAIL_TEMPLATES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </div>
        <ModeChoice label="Email mode" value={scheme} onChange={setScheme} />
        {canSend && (
          <Button
            className="max-sm:w-full sm:ml-auto"
            busy={task.busy}
            onClick={() => task.run(sendTest)}
          >
            {!task.busy && <Send />} Send me a test
          </Button>
        )}
      </div>
      <Notice tone="error">{task.error ?? error}</Notice>
      <Notice tone="success">{sent}</Notice>
      {email && (
        <Card className="divide-y overflow-hidden">
          <Facts
            facts={{ From: email.senderName, "Reply to": email.replyTo, Subject: email.subject }}
          />
          <EmailFrame html={email.html} />
        </Card>
      )}
      {!email && !error && (
        <Card
          role="status"
          aria-label="Loading the preview"
          className="grid h-136 place-items-center"
        >
          <LoaderCircle className="size-5 animate-spin text-text-muted" aria-hidden />
        </Card>
      )}
    </div>
  );
}
