import clsx from "clsx";
import { useRouter } from "next/navigation";
import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { fieldUrl, focusField, type PreviewField } from "@/components/studio/preview/fields";
import type { PreviewContent } from "@/components/studio/preview/messages";
import { Preview } from "@/components/studio/preview/preview";
import { useLinkedField } from "@/components/studio/preview/use-linked-field";
import { Segmented } from "@/components/ui/segmented";
import type { Mode } from "@/lib/routing/mode";
import type { ColorMode } from "@/lib/theme/roles";
import type { Desk } from "./desk";

const PANES = [
  { value: "controls", label: "Edit" },
  { value: "preview", label: "Preview" },
] as const;

const EDITABLE = ["brand", "home", "items", "pages", "page"];

interface Props extends Omit<PreviewContent, "activeField"> {
  desk: Desk;
  /** Above both panes. */
  toolbar: ReactNode;
  /** The mode that the previewed page asks for. The preview turns to it when it changes. */
  pageMode?: Mode | null;
  /** With the partner's revision, the live portal can be shown alongside. */
  revision?: number;
  /** Makes a field's control appear, and returns its name. Returns nothing if it is not on this screen. */
  open: (field: string) => string | undefined;
  children: ReactNode;
}

/** Content's forms beside the brand editor's preview, which shows them as they are typed. */
export function ContentWorkbench(props: Props): ReactElement {
  const { desk, content, article, revision } = props;
  const router = useRouter();
  const controls = useRef<HTMLElement>(null);
  // A viewer has nothing to do with a page but read it.
  const [pane, setPane] = useState<"controls" | "preview">(
    article && !desk.canEdit ? "preview" : "controls",
  );
  const [activeField, setActiveField] = useState<string>();
  const usualMode = props.pageMode ?? desk.look.settings.mode.default;
  const [chosen, choose] = useState<{ mode: ColorMode; over: Mode }>();
  const mode = chosen?.over === usualMode ? chosen.mode : usualMode === "dark" ? "dark" : "light";
  const src = `/preview/${desk.partner}/${desk.theme}`;

  function reveal(field: string): boolean {
    const name = flushSync(() => props.open(field));
    if (!name) return false;
    flushSync(() => setPane("controls"));
    focusField(controls.current, name);
    return true;
  }
  useLinkedField(reveal);

  function edit(field: PreviewField): void {
    if (!reveal(field)) router.push(fieldUrl(desk, field));
  }

  return (
    <main className="flex min-w-0 grow flex-col lg:min-h-[30rem] lg:basis-0">
      <div className="flex min-h-12.25 shrink-0 flex-wrap items-center gap-x-3 gap-y-2 border-b bg-surface px-4 py-2 sm:px-6">
        {props.toolbar}
        <Segmented
          label="View"
          value={pane}
          onChange={setPane}
          options={PANES}
          className="lg:hidden"
        />
      </div>
      <div
        id="content"
        tabIndex={-1}
        className="grid min-h-0 grow grid-cols-1 outline-none lg:grid-cols-[minmax(28rem,2fr)_minmax(0,3fr)] lg:grid-rows-1"
      >
        <section
          ref={controls}
          aria-label="Fields"
          // The save button stays in view beside the preview, and a refusal shows among the fields.
          onSubmit={() => setPane("controls")}
          onFocus={({ target }) =>
            setActiveField(target.closest<HTMLElement>("[data-field]")?.dataset.field)
          }
          className={clsx(
            "relative flex flex-col gap-8 bg-surface p-4 sm:p-6 lg:overflow-y-auto lg:border-r [&_[data-field]]:scroll-my-24",
            pane !== "controls" && "max-lg:hidden",
          )}
        >
          {props.children}
        </section>
        <div className={clsx("bg-background-alt", pane !== "preview" && "max-lg:hidden")}>
          <Preview
            {...desk.look}
            {...{ src, mode, content, article, activeField }}
            liveSrc={revision === undefined ? undefined : `${src}?live=${revision}`}
            caption={`In the brand’s draft look.${desk.canEdit ? " Click a part to edit it." : ""}`}
            editable={desk.canEdit ? EDITABLE : undefined}
            onMode={(mode) => choose({ mode, over: usualMode })}
            onEdit={edit}
          />
        </div>
      </div>
    </main>
  );
}
