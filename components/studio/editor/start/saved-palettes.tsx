import { Plus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { SEEDS } from "@/components/studio/editor/controls/seed-slot";
import { useDraft } from "@/components/studio/editor/draft-context";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextField } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";
import { Section } from "@/components/ui/layout";
import { useActionForm } from "@/components/ui/use-action-form";
import { paletteNameSchema } from "@/lib/schemas/palettes";

export function SavedPalettes(): ReactElement | null {
  const { edits, canEdit } = useWorkbench();
  const { all, remove } = useDraft().palettes;
  const [isNaming, setNaming] = useState(false);
  if (!canEdit) return null;

  const saveDialog = (
    <Dialog
      open={isNaming}
      onOpenChange={setNaming}
      title="Save this palette"
      description="The brand colours are kept for all of your themes."
      trigger={
        <Button variant="ghost" size="sm" className="-my-1 -mr-2">
          <Plus aria-hidden /> Save<span className="sr-only"> this palette</span>
        </Button>
      }
    >
      <NameForm onDone={() => setNaming(false)} />
    </Dialog>
  );
  return (
    <Section title="Saved palettes" actions={saveDialog}>
      {all.length === 0 ? (
        <p className="text-sm text-text-muted">Save these colours to come back to them later.</p>
      ) : (
        <ul className="divide-y rounded-md border">
          {all.map(({ id, name, seeds }) => (
            <li key={id} className="flex items-center gap-1 p-1">
              <button
                type="button"
                aria-label={`Apply ${name}`}
                onClick={() => edits.apply({ ...edits.current(), seeds })}
                className="flex h-8 min-w-0 grow items-center gap-3 rounded-sm px-2 text-sm hover:bg-surface-hover"
              >
                <span className="flex h-5 w-12 shrink-0 overflow-hidden rounded-sm ring-1 ring-border">
                  {SEEDS.filter((seed) => seeds[seed]).map((seed) => (
                    <span key={seed} className="grow" style={{ background: seeds[seed] }} />
                  ))}
                </span>
                <span className="truncate">{name}</span>
              </button>
              <ConfirmDialog
                title={`Delete ${name}?`}
                description="Themes that use its colours keep them."
                confirmLabel="Delete palette"
                action={() => remove(id)}
                trigger={<IconButton icon={Trash2} label="Delete" subject={name} />}
              />
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}

function NameForm({ onDone }: { onDone: () => void }): ReactElement {
  const { seeds } = useWorkbench().settings;
  const { save } = useDraft().palettes;
  const form = useActionForm({
    schema: paletteNameSchema,
    defaultValues: { name: "" },
    action: ({ name }) => save({ name, seeds }),
    onDone,
  });
  return (
    <DialogForm form={form} submitLabel="Save palette">
      <TextField label="Palette name" autoComplete="off" {...form.field("name")} />
    </DialogForm>
  );
}
