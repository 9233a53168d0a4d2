"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Keeps the page fresh while it is mounted and in view. */
export function FollowQueue(): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => document.hidden || router.refresh(), 2000);
    return () => clearInterval(timer);
  }, [router]);
  return null;
}
