"use client";

import { useEffect, useRef } from "react";
import { messageTargets } from "@/lib/routing/embedding";

interface Props {
  /** EMBED_ORIGINS. */
  origins: readonly string[];
  partner: string;
  theme: string;
  /** The live one. */
  version: number;
}

function parentOrigin(): string | undefined {
  const { referrer } = document;
  return location.ancestorOrigins?.[0] ?? (referrer ? new URL(referrer).origin : undefined);
}

/** Tells the app that frames the studio when a new version goes live, by a publish or a restore. */
export function AnnouncePublish({ origins, partner, theme, version }: Props): null {
  const known = useRef(version);
  useEffect(() => {
    if (version <= known.current || window.parent === window) return;
    known.current = version;
    for (const target of messageTargets(origins, parentOrigin())) {
      window.parent.postMessage({ type: "theme.published", partner, theme, version }, target);
    }
  }, [origins, partner, theme, version]);
  return null;
}
