import { BookOpen } from "lucide-react";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";

export function ReferenceLink(): ReactElement {
  return (
    <a href="/api/docs" className={buttonClass()}>
      <BookOpen /> API reference
    </a>
  );
}
