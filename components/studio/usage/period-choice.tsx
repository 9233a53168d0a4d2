"use client";

import { useRouter } from "next/navigation";
import { type ReactElement, startTransition, useOptimistic } from "react";
import { Segmented } from "@/components/ui/segmented";
import { PERIODS } from "./periods";

/** The period lives in the address, so that it can be shared or gone back to. */
export function PeriodChoice({ days }: { days: string }): ReactElement {
  const router = useRouter();
  const [shown, show] = useOptimistic(days);
  const choose = (chosen: string): void =>
    startTransition(() => {
      show(chosen);
      router.replace(`?days=${chosen}`, { scroll: false });
    });
  return <Segmented label="Period" value={shown} options={PERIODS} onChange={choose} />;
}
