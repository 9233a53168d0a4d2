"use client";

import {
  type MouseEvent,
  type ReactElement,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useState,
} from "react";
import { flushSync } from "react-dom";
import { HomePage } from "@/components/portal/home-page";
import { ThemeStyles } from "@/components/portal/theme-styles";
import {
  type FramePage,
  hear,
  type PreviewState,
  send,
} from "@/components/studio/preview/messages";
import { languageAttributes } from "@/lib/i18n/language";
import type { WordingKey } from "@/lib/i18n/messages";
import type { Portal } from "@/lib/portal/portal";
import { SAMPLE_CONTENT } from "@/lib/portal/sample";
import { uploadedFaces } from "@/lib/theme/font-faces";
import { ArticlePage } from "./article-page";
import { DashboardPage } from "./dashboard-page";
import { EditHint } from "./edit-hint";
import { type EditablePart, editableParts, partAt } from "./editable-parts";
import { MessagePage } from "./message-page";
import { roleAt } from "./role-at";
import { SignInPage } from "./sign-in-page";

const PAGES: Record<FramePage, (props: { portal: Portal; message?: WordingKey }) => ReactElement> =
  {
    home: HomePage,
    signIn: SignInPage,
    dashboard: DashboardPage,
    message: MessagePage,
  };

interface Props {
  initial: Portal;
  /** Whether marked cards stand in while there are no items, so that their settings show. */
  withSamples?: boolean;
}

/** The real portal, inside the editor's frame, repainted from the editor's messages. */
export function PreviewPortal({ initial, withSamples }: Props): ReactElement {
  const [shown, setShown] = useState<Omit<PreviewState, "type">>({ page: "home", mode: "light" });
  const { page, message, mode, look, article, activeField } = shown;
  const { content = initial.content, editable = [] } = shown;
  const { settings, tokens } = look ?? initial;
  const portal = { ...initial, ...look, content, mode, isModeForced: settings.mode.forced };
  const showsSamples = withSamples && content.items.length === 0;
  const items = showsSamples ? SAMPLE_CONTENT.items : content.items;
  const parts = (): EditablePart[] => editableParts(portal, editable);
  const Page = PAGES[page];

  useEffect(() => {
    let isFirst = true;
    const stop = hear<PreviewState>(window.parent, (state) => {
      if (state.type !== "preview:show") return;
      flushSync(() => setShown(state));
      // The editor may have started listening only after the call below.
      if (isFirst) send(window.parent, { type: "preview:ready" });
      isFirst = false;
    });
    send(window.parent, { type: "preview:ready" });
    return stop;
  }, []);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = mode;
  }, [mode]);

  useLayoutEffect(() => {
    Object.assign(document.documentElement, languageAttributes(settings.language));
  }, [settings.language]);

  useLayoutEffect(() => void window.scrollTo(0, 0), [page]);

  const scrollToField = useEffectEvent((field?: string) => {
    const box = parts()
      .find((part) => part.field === field)
      ?.element.getBoundingClientRect();
    if (!box || (box.top >= 0 && box.bottom <= innerHeight) || box.height > innerHeight) return;
    // `scrollIntoView` would scroll the studio as well.
    window.scrollBy(0, box.top - (innerHeight - box.height) / 2);
  });
  useLayoutEffect(() => scrollToField(activeField), [activeField, content.items.length]);

  /** Links lead nowhere, and the mode switch changes the preview's mode rather than the studio's. */
  function onClick(event: MouseEvent): void {
    const target = event.target as Element;
    if (target.closest("label, input, select, textarea, [popovertarget]")) return;
    event.preventDefault();
    event.stopPropagation();
    const wanted = target.closest<HTMLButtonElement>("button[name=mode]")?.value;
    if (!wanted) {
      // A key press must not carry the focus out of the frame.
      if (event.detail === 0) return;
      const field = partAt(target, parts())?.field;
      if (field) return send(window.parent, { type: "preview:edit", field });
      return send(window.parent, {
        type: "preview:pick",
        role: roleAt(target, tokens.colors[mode]),
      });
    }
    const isDark =
      wanted === "system" ? matchMedia("(prefers-color-scheme: dark)").matches : wanted === "dark";
    send(window.parent, { type: "preview:mode", mode: isDark ? "dark" : "light" });
  }

  return (
    <div onClickCapture={onClick} data-samples={showsSamples ? "" : undefined}>
      <ThemeStyles portal={portal} faces={uploadedFaces(settings.typography)} />
      {article ? (
        <ArticlePage portal={portal} article={article} />
      ) : (
        <Page portal={{ ...portal, content: { ...content, items } }} message={message} />
      )}
      <EditHint parts={parts} />
    </div>
  );
}
