import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { PageEditor } from "@/components/studio/content/page-editor";
import type { CompiledPage } from "@/lib/portal/portal";
import { livePortal } from "@/lib/server/previews/live-portal";
import { loadAsUser } from "@/lib/server/web/page";
import { savePageAction } from "./actions";
import { type DeskProps, loadDesk } from "./load-desk";

export async function EditorPage(
  props: DeskProps & { page?: CompiledPage },
): Promise<ReactElement> {
  const { desk } = await loadDesk(props);
  if (!desk.canEdit && !props.page) notFound();
  const { canonical } = await loadAsUser((actor) => livePortal(actor, desk.partner));
  return <PageEditor desk={desk} page={props.page} canonical={canonical} save={savePageAction} />;
}
