import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ContentEditor } from "@/components/studio/content/content-editor";
import { translator } from "@/lib/i18n/translator";
import { listPlainPages } from "@/lib/server/content/list-plain-pages";
import { loadAsUser } from "@/lib/server/web/page";
import {
  deleteItemAction,
  deletePageAction,
  moveItemAction,
  movePageAction,
  saveHomeAction,
  saveItemAction,
} from "./actions";
import { type DeskProps, loadDesk } from "./load-desk";

export const metadata: Metadata = { title: "Content" };

export default async function ContentPage(props: DeskProps): Promise<ReactElement> {
  const { desk, draft, revision } = await loadDesk(props);
  const plainPages = await loadAsUser((actor) => listPlainPages(actor, desk.partner));
  const t = translator(draft);
  return (
    <ContentEditor
      {...{ desk, revision }}
      home={{
        standard: { heading: t("welcome"), actionLabel: t("getStarted") },
        save: saveHomeAction,
      }}
      items={{ save: saveItemAction, move: moveItemAction, remove: deleteItemAction }}
      pages={{ plainPages, move: movePageAction, remove: deletePageAction }}
    />
  );
}
