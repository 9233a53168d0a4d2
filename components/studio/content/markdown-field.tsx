import clsx from "clsx";
import { Bold, Heading2, ImagePlus, Italic, Link2, List, ListOrdered } from "lucide-react";
import { Toolbar } from "radix-ui";
import { type KeyboardEvent, type ReactElement, useRef } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import { PictureDialog } from "@/components/studio/assets/picture-dialog";
import { buttonClass } from "@/components/ui/button";
import { Field, inputClass } from "@/components/ui/field";
import { type Edit, FORMATS, insertPicture, type Selected } from "./markdown-formats";

const TOOLS = [
  { label: "Heading", Icon: Heading2, format: FORMATS.heading },
  { label: "Bold", Icon: Bold, format: FORMATS.bold, key: "B" },
  { label: "Italic", Icon: Italic, format: FORMATS.italic, key: "I" },
  { label: "Link", Icon: Link2, format: FORMATS.link, key: "K" },
  { label: "Bulleted list", Icon: List, format: FORMATS.bullets },
  { label: "Numbered list", Icon: ListOrdered, format: FORMATS.numbers },
];

const toolClass = buttonClass({ variant: "ghost", size: "icon" });

function apply(textarea: HTMLTextAreaElement, format: (selected: Selected) => Edit): void {
  const { value: text, selectionStart: start, selectionEnd: end } = textarea;
  const { from, to, insert, select } = format({ text, start, end });
  textarea.focus();
  textarea.setSelectionRange(from, to);
  // Deprecated, but nothing else adds a step to the browser's own undo history.
  if (!document.execCommand(insert ? "insertText" : "delete", false, insert)) {
    textarea.setRangeText(insert);
    textarea.dispatchEvent(new Event("input", { bubbles: true }));
  }
  textarea.setSelectionRange(...select);
}

interface Props {
  partner: string;
  canEdit: boolean;
  field: UseFormRegisterReturn & { error?: string };
}

/** A page's text, under a toolbar that types its Markdown. */
export function MarkdownField({
  partner,
  canEdit,
  field: { error, ...field },
}: Props): ReactElement {
  const textarea = useRef<HTMLTextAreaElement>(null);
  const run = (format: (selected: Selected) => Edit): void => {
    if (textarea.current) apply(textarea.current, format);
  };

  function onKeyDown(event: KeyboardEvent): void {
    // On a Mac, Ctrl with these letters moves the caret and cuts the line.
    const isCommand = /Mac|iP/.test(navigator.platform) ? event.metaKey : event.ctrlKey;
    const tool = TOOLS.find(({ key }) => key === event.key.toUpperCase());
    if (!tool || !isCommand || event.altKey || event.shiftKey) return;
    event.preventDefault();
    run(tool.format);
  }

  return (
    <Field
      label="Text"
      error={error}
      hint="Markdown. HTML is shown as typed, and only your library’s pictures load."
    >
      {(control) => (
        <div>
          {canEdit && (
            <Toolbar.Root
              aria-label="Formatting"
              aria-controls={control.id}
              className="flex rounded-t-md border border-b-0 border-input-border bg-background-alt p-0.5"
            >
              {TOOLS.map(({ label, Icon, format, key }) => (
                <Toolbar.Button
                  key={label}
                  aria-label={label}
                  aria-keyshortcuts={key && `Control+${key} Meta+${key}`}
                  title={key ? `${label} (Ctrl+${key} or ⌘${key})` : label}
                  className={toolClass}
                  onClick={() => run(format)}
                >
                  <Icon aria-hidden />
                </Toolbar.Button>
              ))}
              <PictureDialog
                partner={partner}
                kind="item"
                title="Insert picture"
                onChoose={(picture) => run((selected) => insertPicture(selected, picture))}
                trigger={
                  <Toolbar.Button
                    aria-label="Insert picture"
                    title="Insert picture"
                    className={toolClass}
                  >
                    <ImagePlus aria-hidden />
                  </Toolbar.Button>
                }
              />
            </Toolbar.Root>
          )}
          <textarea
            rows={12}
            dir="auto"
            data-field="page.body"
            {...field}
            {...control}
            ref={(element) => {
              textarea.current = element;
              field.ref(element);
            }}
            onKeyDown={onKeyDown}
            className={clsx(
              inputClass,
              "block py-2 font-mono leading-relaxed lg:h-[max(14rem,100dvh-39rem)]",
              canEdit && "rounded-t-none",
            )}
          />
        </div>
      )}
    </Field>
  );
}
