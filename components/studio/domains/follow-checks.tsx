"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";
import type { DomainSummary } from "@/lib/validation/domains";

/** Keeps the page in step with background checks while any domain is unsettled. */
export function FollowChecks({ domains }: { domains: DomainSummary[] }): null {
  const router = useRouter();
  const isUnsettled = domains.some(({ status }) => status !== "live");
  const interval = domains.some(({ checkedAt }) => !checkedAt) ? 1500 : 20_000;
  useEffect(() => {
    if (!isUnsettled) return;
    const timer = setInterval(() => {
      if (!document.hidden && navigator.onLine) router.refresh();
    }, interval);
    return () => clearInterval(timer);
  }, [router, isUnsettled, interval]);
  return null;
}
