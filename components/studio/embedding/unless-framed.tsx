"use client";

import type { ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";

interface Props {
  /** The server's answer, for the first paint. It cannot tell on the router's later requests. */
  isFramed?: boolean;
  children: ReactNode;
}

export function useFramed(onServer = false): boolean {
  return useHydrated() ? window.parent !== window : onServer;
}

/** Leaves out what leads away from the editor, where the operator's app has its own navigation. */
export function UnlessFramed({ isFramed, children }: Props): ReactNode {
  return useFramed(isFramed) ? null : children;
}
