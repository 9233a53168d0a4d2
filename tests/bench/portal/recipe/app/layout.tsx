import { cookies } from "next/headers";
import { Document } from "@/document";
import { loadData } from "./data";

export async function generateMetadata() {
  return (await loadData()).metadata;
}

export default async function Layout({ children }) {
  const mode = (await cookies()).get("mode")?.value ?? "system";
  return (
    <Document data={await loadData()} mode={mode}>
      {children}
    </Document>
  );
}
