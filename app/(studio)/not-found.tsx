import Link from "next/link";
import type { ReactElement } from "react";
import { EntryCard } from "@/components/studio/entry-card";
import { buttonClass } from "@/components/ui/button";

export default function NotFound(): ReactElement {
  return (
    <EntryCard title="Page not found" description="It does not exist, or you have no access to it.">
      <Link href="/" className={buttonClass({ variant: "primary" })}>
        Back to the studio
      </Link>
    </EntryCard>
  );
}
