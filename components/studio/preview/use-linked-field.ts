import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent } from "react";

/** Opens the field that `fieldUrl` put in the address, if there is one. */
export function useLinkedField(open: (field: string) => void): void {
  const field = useSearchParams().get("field");
  const onField = useEffectEvent(open);
  useEffect(() => {
    // Opening renders at once, which React does not allow from within an effect.
    if (field) queueMicrotask(() => onField(field));
  }, [field]);
}
