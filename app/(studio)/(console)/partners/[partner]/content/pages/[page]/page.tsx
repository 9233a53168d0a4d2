import type { Metadata } from "next";
import type { ReactElement } from "react";
import { EditorPage } from "@/app/(studio)/(console)/partners/[partner]/content/editor-page";
import type { DeskProps } from "@/app/(studio)/(console)/partners/[partner]/content/load-desk";
import { openPage } from "@/lib/server/content/open-page";
import { loadAsUser } from "@/lib/server/web/page";

export const metadata: Metadata = { title: "Page" };

export default async function SavedPage(props: DeskProps<{ page: string }>): Promise<ReactElement> {
  const { partner, page } = await props.params;
  return (
    <EditorPage {...props} page={await loadAsUser((actor) => openPage(actor, partner, page))} />
  );
}
