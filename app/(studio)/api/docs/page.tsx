import type { Metadata } from "next";
import type { ReactElement } from "react";
import { studioBrand } from "@/app/(studio)/studio-brand";
import { Reference } from "@/components/studio/api/reference/reference";
import { openApiDocument } from "@/lib/server/api/openapi/document";

export const metadata: Metadata = { title: "API reference" };

export default async function ReferencePage(): Promise<ReactElement> {
  return <Reference document={openApiDocument((await studioBrand()).name)} />;
}
