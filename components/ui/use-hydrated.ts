import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => undefined;

/** False on the server and while its HTML is being hydrated, then true. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
