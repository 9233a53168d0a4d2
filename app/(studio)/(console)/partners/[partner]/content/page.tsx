import type { Metadata } from "next";
import type { ReactElement } from "react";
import { HomeForm } from "@/components/studio/content/home-form";
import { ItemList } from "@/components/studio/content/item-list";
import { PageList } from "@/components/studio/content/page-list";
import { Page } from "@/components/ui/layout";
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
import { loadDesk } from "./load-desk";

export const metadata: Metadata = { title: "Content" };

export default async function ContentPage(props: {
  params: Promise<{ partner: string }>;
}): Promise<ReactElement> {
  const { desk, portal } = await loadDesk((await props.params).partner);
  const { home, items, pages } = portal.content;
  const plainPages = await loadAsUser((actor) => listPlainPages(actor, desk.partner));
  const t = translator(portal);
  return (
    <Page
      title="Content"
      description={
        desk.canEdit
          ? "What the portal says. Visitors see each change as soon as you save it."
          : "What the portal says. As a viewer, you can read it but not change it."
      }
    >
      <HomeForm
        desk={desk}
        home={home}
        standard={{ heading: t("welcome"), actionLabel: t("getStarted") }}
        save={saveHomeAction}
      />
      <ItemList
        desk={desk}
        items={items}
        save={saveItemAction}
        move={moveItemAction}
        remove={deleteItemAction}
      />
      <PageList
        desk={desk}
        pages={pages}
        plainPages={plainPages}
        move={movePageAction}
        remove={deletePageAction}
      />
    </Page>
  );
}
