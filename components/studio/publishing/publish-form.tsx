import { type FormEvent, type ReactElement, useState } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { Moment } from "@/components/studio/moment";
import { Button } from "@/components/ui/button";
import { DialogButtons } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { useTask } from "@/components/ui/use-task";
import { scheduleSchema } from "@/lib/schemas/themes";
import type { Schedule } from "@/lib/server/themes/schedule-publish";
import { auditTheme } from "@/lib/theme/audit";
import { withDefaults } from "@/lib/theme/document";
import { listFields } from "@/lib/theme/document/labels";
import { fontWarnings } from "@/lib/theme/font-warnings";
import { unwrap } from "@/lib/validation/action-result";
import { AppError } from "@/lib/validation/errors";
import type { ToolProps } from "./actions";
import { ChangeList } from "./change-list";
import { LeftOutNotice, type Review } from "./review";

const WHEN = [
  { value: "now", label: "Now" },
  { value: "later", label: "At a set time" },
] as const;

interface Props extends ToolProps {
  review: Review;
  schedule: Schedule | null;
  onPublished: () => void;
  onScheduled: () => void;
}

export function PublishForm(props: Props): ReactElement {
  const { themeRef, actions, schedule, review } = props;
  const { document, tokens, changes, leftOut } = review;
  const { saveValid } = useDraft().autosave;
  const [when, setWhen] = useState<"now" | "later">("now");
  const [time, setTime] = useState("");
  const [timeError, setTimeError] = useState<string>();
  const task = useTask();
  const isUnreadable = auditTheme(tokens).some(({ passes }) => !passes);

  async function publish(): Promise<void> {
    const saved = await saveValid();
    // The server may refuse a value only now, and nothing is left out without being named first.
    const unnamed = saved.leftOut.filter((path) => !leftOut.some((field) => field.path === path));
    if (unnamed.length > 0) {
      const message = `The ${listFields(unnamed)} could not be saved. Look again before you publish.`;
      throw new AppError("invalid", message);
    }
    if (when === "later") {
      await unwrap(actions.schedule(themeRef, instantOf(time), saved.revision));
      return props.onScheduled();
    }
    await unwrap(actions.publish(themeRef, saved.revision));
    props.onPublished();
  }

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    const fault = when === "later" ? faultIn(time) : undefined;
    setTimeError(fault);
    if (!fault) void task.run(publish);
  }

  return (
    <form noValidate onSubmit={onSubmit} className="flex flex-col gap-4">
      {changes.length > 0 ? (
        <ChangeList partner={themeRef.partner} changes={changes} />
      ) : (
        <Notice>Your custom CSS, which the live version lacks, is put back.</Notice>
      )}
      <LeftOutNotice fields={leftOut} />
      <Notice tone="warning">{fontWarnings(withDefaults(document).typography).join(" ")}</Notice>
      <Segmented label="When" options={WHEN} value={when} onChange={setWhen} className="w-fit" />
      {when === "later" && (
        <TextField
          label="Date and time"
          type="datetime-local"
          value={time}
          error={timeError}
          onChange={({ target }) => setTime(target.value)}
          hint={`In your time zone, ${Intl.DateTimeFormat().resolvedOptions().timeZone}. Edits that you make after this are not included.`}
          className="sm:max-w-64"
        />
      )}
      {schedule && (
        <Notice tone="warning">
          An earlier draft is set to go live on <Moment at={schedule.at} />
          {when === "now"
            ? ", and will replace this one then unless you call it off."
            : ". This takes its place."}
        </Notice>
      )}
      <Notice tone="error">
        {isUnreadable
          ? "Some colours are too hard to read. Use “Fix all” under Contrast first."
          : task.error}
      </Notice>
      <DialogButtons>
        <Button variant="primary" busy={task.busy} disabled={isUnreadable} type="submit">
          {when === "now" ? "Publish now" : "Schedule"}
        </Button>
      </DialogButtons>
    </form>
  );
}

function instantOf(localTime: string): string {
  return new Date(localTime).toISOString();
}

function faultIn(localTime: string): string | undefined {
  if (Number.isNaN(Date.parse(localTime))) return "Choose a date and a time.";
  return scheduleSchema.safeParse({ at: instantOf(localTime) }).error?.issues[0]?.message;
}
