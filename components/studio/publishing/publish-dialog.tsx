import { type FormEvent, type ReactElement, useState } from "react";
import { Moment } from "@/components/studio/moment";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { useTask } from "@/components/ui/use-task";
import { scheduleSchema } from "@/lib/schemas/themes";
import type { Publishing } from "@/lib/server/previews/get-publishing";
import { auditTheme } from "@/lib/theme/audit";
import { diffLooks } from "@/lib/theme/diff";
import { type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { fontWarnings } from "@/lib/theme/font-warnings";
import { resolveTheme } from "@/lib/theme/resolve";
import { unwrap } from "@/lib/validation/action-result";
import type { ToolProps } from "./actions";
import { ChangeList } from "./change-list";

const WHEN = [
  { value: "now", label: "Now" },
  { value: "later", label: "At a set time" },
] as const;

type Props = ToolProps & Pick<Publishing, "live" | "schedule"> & { document: ThemeDocument };

export function PublishDialog(props: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      wide
      open={open}
      onOpenChange={setOpen}
      title={`Publish version ${props.live.version + 1}`}
      description="This is what changes for visitors. You can go back to any version later."
      trigger={
        <Button variant="primary" size="sm">
          Publish
        </Button>
      }
    >
      <Review {...props} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function Review(props: Props & { onDone: () => void }): ReactElement {
  const { themeRef, actions, flush, live, schedule, document, onDone } = props;
  const [when, setWhen] = useState<"now" | "later">("now");
  const [time, setTime] = useState("");
  const [timeError, setTimeError] = useState<string>();
  const task = useTask();
  const tokens = resolveTheme(document);
  const changes = diffLooks(live, { document, tokens });
  const isUnreadable = auditTheme(tokens).some(({ passes }) => !passes);

  async function publish(): Promise<void> {
    const revision = await flush();
    await unwrap(
      when === "now"
        ? actions.publish(themeRef, revision)
        : actions.schedule(themeRef, instantOf(time), revision),
    );
    onDone();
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
        <Notice>The draft is the same as what is live.</Notice>
      )}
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
