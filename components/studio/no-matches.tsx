import { SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/layout";
import type { ListPlace } from "./list-url";

export function NoMatches({ place }: { place: ListPlace }): ReactElement {
  return (
    <EmptyState
      icon={SearchX}
      title="Nothing matches"
      description="Try fewer words, or another spelling."
      actions={
        <Link href={place.path} prefetch={false} className={buttonClass()}>
          Show everything
        </Link>
      }
    />
  );
}
