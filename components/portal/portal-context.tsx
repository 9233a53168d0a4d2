"use client";

import { createContext, type ReactElement, type ReactNode, use } from "react";
import { useMode } from "@/components/ui/use-mode";
import type { Portal } from "@/lib/portal/portal";

/** The part of a portal that client components can read. It is sent with every page. */
export interface ClientPortal extends Pick<Portal, "tokens" | "mode" | "base"> {
  partner: { slug: string; name: string };
  /** What a page says if it fails, when the server can no longer be asked. */
  errorWords: { heading: string; text: string; retry: string };
}

const Context = createContext<ClientPortal | undefined>(undefined);

export function PortalProvider(props: { portal: ClientPortal; children: ReactNode }): ReactElement {
  const mode = useMode(props.portal.mode);
  const { colors } = props.portal.tokens;
  return (
    <Context value={{ ...props.portal, mode }}>
      {(["light", "dark"] as const).map((system) => (
        <meta
          key={system}
          name="theme-color"
          media={`(prefers-color-scheme: ${system})`}
          content={colors[mode === "system" ? system : mode].surface}
        />
      ))}
      {props.children}
    </Context>
  );
}

/** The partner, tokens and current mode, in a client component of the portal. */
export function usePortal(): ClientPortal {
  const portal = use(Context);
  if (!portal) throw new Error("usePortal() works only inside a portal page.");
  return portal;
}
