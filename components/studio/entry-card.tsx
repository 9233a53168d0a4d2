import type { ReactElement, ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { Wordmark } from "./wordmark";

interface Props {
  title: string;
  description: ReactNode;
  children?: ReactNode;
}

/** The frame of pages that come before signing in. */
export function EntryCard({ title, description, children }: Props): ReactElement {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-md flex-col items-center justify-center gap-8 px-4 pt-8 pb-24">
      <Wordmark isLarge />
      <Card className="flex w-full flex-col gap-6 p-6 sm:p-8">
        <div className="wrap-anywhere">
          <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
          <p className="mt-1 text-sm text-text-muted">{description}</p>
        </div>
        {children}
      </Card>
    </main>
  );
}
