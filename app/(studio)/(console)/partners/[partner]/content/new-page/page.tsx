import type { Metadata } from "next";
import type { ReactElement } from "react";
import { EditorPage } from "@/app/(studio)/(console)/partners/[partner]/content/editor-page";

export const metadata: Metadata = { title: "New page" };

export default async function NewPage(props: {
  params: Promise<{ partner: string }>;
}): Promise<ReactElement> {
  return <EditorPage partner={(await props.params).partner} />;
}
