import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { PageEditor } from "@/components/studio/content/page-editor";
import { PREVIEW_SELECTOR } from "@/components/studio/content/desk";
import type { CompiledPage } from "@/lib/portal/portal";
import { hostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { themeCss } from "@/lib/theme/css";
import { fontFaceCss } from "@/lib/theme/font-faces";
import { savePageAction } from "./actions";
import { loadDesk } from "./load-desk";

/** The preview takes the partner's tokens and our own fonts, but nothing that a partner wrote. */
export async function EditorPage(props: {
  partner: string;
  page?: CompiledPage;
}): Promise<ReactElement> {
  const { desk, portal } = await loadDesk(props.partner);
  if (!desk.canEdit && !props.page) notFound();
  const { heading, body, mono } = portal.settings.typography;
  const faces = [...new Set([heading, body, mono])].flatMap(hostedFaces);
  return (
    <>
      <style>
        {themeCss(portal.tokens, { selector: PREVIEW_SELECTOR }) + fontFaceCss(faces, String)}
      </style>
      <PageEditor
        desk={desk}
        page={props.page}
        canonical={portal.canonical}
        save={savePageAction}
      />
    </>
  );
}
