"use client";

import { ArrowUpRight } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactElement, useEffect, useState } from "react";
import { buttonClass } from "@/components/ui/button";

/** Opens in a tab of its own, which keeps the editor's state and also works from a frame. */
export function UpgradeLink({ url }: { url: string | null }): ReactElement | null {
  const router = useRouter();
  const [wasFollowed, setFollowed] = useState(false);

  // Whoever comes back from paying expects the lock to be gone.
  useEffect(() => {
    if (!wasFollowed) return;
    const refresh = (): void => void (navigator.onLine && router.refresh());
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [wasFollowed, router]);

  if (!url) return null;
  return (
    <a
      href={url}
      target="_blank"
      rel="noreferrer"
      onClick={() => setFollowed(true)}
      className={buttonClass({ size: "sm" })}
    >
      Upgrade <ArrowUpRight aria-hidden />
    </a>
  );
}
