"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Keeps the page in step with background work, while it is mounted and in view. */
export function KeepFresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden && navigator.onLine) router.refresh();
    }, seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
