import type { Metadata } from "next";
import type { ReactElement } from "react";
import { EditorPage } from "@/app/(studio)/(console)/partners/[partner]/content/editor-page";
import type { DeskProps } from "@/app/(studio)/(console)/partners/[partner]/content/load-desk";

export const metadata: Metadata = { title: "New page" };

export default function NewPage(props: DeskProps): ReactElement {
  return <EditorPage {...props} />;
}
