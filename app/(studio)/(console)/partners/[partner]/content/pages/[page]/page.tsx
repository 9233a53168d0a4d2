import type { Metadata } from "next";
import type { ReactElement } from "react";
import { EditorPage } from "@/app/(studio)/(console)/partners/[partner]/content/editor-page";
import { openPage } from "@/lib/server/content/open-page";
import { loadAsUser } from "@/lib/server/web/page";

export const metadata: Metadata = { title: "Page" };

export default async function SavedPage(props: {
  params: Promise<{ partner: string; page: string }>;
}): Promise<ReactElement> {
  const { partner, page } = await props.params;
  return (
    <EditorPage
      partner={partner}
      page={await loadAsUser((actor) => openPage(actor, partner, page))}
    />
  );
}
