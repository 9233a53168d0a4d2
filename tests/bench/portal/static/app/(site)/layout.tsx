import { Document } from "@/document";
import { data } from "./data";

export const metadata = data.metadata;

export default function Layout({ children }) {
  return (
    <Document data={data} mode="system">
      {children}
    </Document>
  );
}
