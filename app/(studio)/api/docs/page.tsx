import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Reference } from "@/components/studio/api/reference/reference";
import { openApiDocument } from "@/lib/server/api/openapi/document";

export const metadata: Metadata = { title: "API reference" };

export default function ReferencePage(): ReactElement {
  return <Reference document={openApiDocument()} />;
}
