"use client";

import { type ComponentProps, type ReactElement, useMemo, useState } from "react";
import { NEW_ITEM } from "@/components/studio/preview/fields";
import type { PortalContent, PortalItem } from "@/lib/portal/portal";
import { ContentWorkbench } from "./content-workbench";
import type { Desk } from "./desk";
import { HomeForm } from "./home-form";
import { ItemList } from "./item-list";
import { PageList } from "./page-list";

interface Props {
  desk: Desk;
  revision: number;
  home: Pick<ComponentProps<typeof HomeForm>, "standard" | "save">;
  items: Pick<ComponentProps<typeof ItemList>, "save" | "move" | "remove">;
  pages: Omit<ComponentProps<typeof PageList>, "desk">;
}

/** The home page's wording, the items and the list of pages, beside the home page. */
export function ContentEditor({ desk, revision, ...sections }: Props): ReactElement {
  const saved = desk.content;
  const [home, setHome] = useState(saved.home);
  const [openItem, setOpenItem] = useState<string>();
  const [typedItem, setTypedItem] = useState<PortalItem>();

  const content = useMemo((): PortalContent => {
    const typed = typedItem?.id === openItem ? typedItem : undefined;
    const items = saved.items.map((item) => (item.id === typed?.id ? typed : item));
    if (typed?.id === NEW_ITEM) items.push(typed);
    return { home, items, pages: saved.pages.filter(({ published }) => published) };
  }, [saved, home, openItem, typedItem]);

  function open(field: string): string | undefined {
    const [group, id] = field.split(".");
    if (group === "items" && desk.canEdit) setOpenItem(id);
    return group === "items" || group === "home" ? field : undefined;
  }

  return (
    <ContentWorkbench
      {...{ desk, revision, content, open }}
      toolbar={
        <div className="flex min-w-0 grow basis-0 flex-wrap items-baseline gap-x-3">
          <h1 className="font-semibold tracking-tight">Content</h1>
          <p className="text-xs text-text-muted sm:text-sm">
            {desk.canEdit ? "Live as soon as you save it." : "As a viewer, you can only read it."}
          </p>
        </div>
      }
    >
      <HomeForm desk={desk} {...sections.home} onType={setHome} />
      <ItemList
        desk={desk}
        {...sections.items}
        openId={openItem}
        onOpen={setOpenItem}
        onType={setTypedItem}
      />
      <PageList desk={desk} {...sections.pages} />
    </ContentWorkbench>
  );
}
