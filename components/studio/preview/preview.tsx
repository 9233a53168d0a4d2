"use client";

import clsx from "clsx";
import {
  type ReactElement,
  type ReactNode,
  useMemo,
  useReducer,
  useState,
  useSyncExternalStore,
} from "react";
import { sectionOf, type WordingKey } from "@/lib/i18n/messages";
import type { ColorMode, ColorRole } from "@/lib/theme/roles";
import type { PreviewField } from "./fields";
import type { PreviewContent, PreviewLook } from "./messages";
import { PreviewBar, type View } from "./preview-bar";
import { PreviewFrame } from "./preview-frame";
import { VisionFilter } from "./vision-filter";

export interface PreviewSources {
  /** `/preview/<partner>/<theme>`, or `/preview` for a sample portal. */
  src: string;
  /** What can be shown beside it as the live look. */
  liveSrc?: string;
  /** Compiled. It goes to the frame and nowhere else. */
  customCss?: string;
  /** One more page, which draws its own frame. */
  email?: ReactNode;
  /** The fields, or groups of them, that a click leads to. */
  editable?: readonly string[];
  onEdit?: (field: PreviewField) => void;
}

interface Props extends PreviewSources, PreviewContent, Omit<PreviewLook, "customCss"> {
  mode: ColorMode;
  /** Stands in the place of the choice of pages, for a preview that keeps to one. */
  caption?: string;
  /** When it changes, the preview turns to where this message shows. */
  message?: WordingKey;
  onMode: (mode: ColorMode) => void;
  /** Something of this colour was clicked. */
  onPick?: (role: ColorRole) => void;
}

function onResize(listener: () => void): () => void {
  window.addEventListener("resize", listener);
  return () => window.removeEventListener("resize", listener);
}

export function Preview(props: Props): ReactElement {
  const { settings, tokens, customCss = "", mode, onMode, liveSrc, email, message } = props;
  const look = useMemo(() => ({ settings, tokens, customCss }), [settings, tokens, customCss]);
  const isOnPhone = useSyncExternalStore(
    onResize,
    () => matchMedia("(width < 40rem)").matches,
    () => false,
  );
  const [chosen, choose] = useReducer(
    (view: Partial<View>, changes: Partial<View>) => ({ ...view, ...changes }),
    {},
  );
  const [shownMessage, setShownMessage] = useState(message);
  if (message && message !== shownMessage) {
    setShownMessage(message);
    choose({ page: sectionOf(message).endsWith("Mail") ? "email" : "message" });
  }
  const { page = "home", vision = "typical", showsLive = false } = chosen;
  const device = chosen.device ?? (isOnPhone ? "phone" : "desktop");
  const shared = { device, mode, onMode, message, page: page === "email" ? "home" : page };

  return (
    <section
      aria-label="Preview"
      className="flex h-full min-h-[40rem] flex-col gap-3 p-4 lg:min-h-0"
    >
      <PreviewBar
        {...{ page, device, vision, showsLive, mode, onMode }}
        caption={props.caption}
        hasEmail={Boolean(email)}
        hasLive={Boolean(liveSrc)}
        onChange={choose}
      />
      {vision !== "typical" && <VisionFilter vision={vision} />}
      <div
        data-vision={vision}
        className="flex min-h-0 grow gap-4"
        style={{ filter: vision === "typical" ? undefined : `url(#${vision})` }}
      >
        {page === "email" && <div className="min-w-0 grow overflow-y-auto">{email}</div>}
        <Pane caption={showsLive && "Draft"} isHidden={page === "email"}>
          <PreviewFrame
            {...shared}
            src={props.src}
            title="Portal preview"
            look={look}
            content={props.content}
            article={props.article}
            activeField={props.activeField}
            editable={props.editable}
            onPick={props.onPick}
            onEdit={props.onEdit}
          />
        </Pane>
        {showsLive && liveSrc && (
          <Pane caption="Live" isHidden={page === "email"}>
            <PreviewFrame key={liveSrc} {...shared} src={liveSrc} title="Live portal" />
          </Pane>
        )}
      </div>
    </section>
  );
}

function Pane(props: {
  caption: string | false;
  isHidden: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <div
      className={clsx("min-w-0 grow basis-0 flex-col gap-2", props.isHidden ? "hidden" : "flex")}
    >
      {props.caption && (
        <p className="text-center text-xs font-medium text-text-muted">{props.caption}</p>
      )}
      {props.children}
    </div>
  );
}
