import { useRouter } from "next/navigation";

/** Goes home from a partner that is no longer there, and drops what the router kept of it. */
export function useLeave(): () => void {
  const router = useRouter();
  return () => {
    router.replace("/");
    router.refresh();
  };
}
