import { useRouter } from "next/navigation";
import { fieldUrl } from "@/components/studio/preview/fields";
import type { PreviewSources } from "@/components/studio/preview/preview";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { Autosave } from "./state/use-autosave";

const BRAND = ["brand"];
/** Buttons and links are left out, since here a click on them is about their colour. */
const BRAND_AND_CONTENT = [...BRAND, "home.heading", "home.itemsHeading", "items"];

/** Lets a click on content in the brand's preview lead to the content screen. */
export function useContentLinks(
  themeRef: ThemeRef,
  { saver }: Autosave,
): Pick<PreviewSources, "editable" | "onEdit"> {
  const router = useRouter();
  // In the operator's frame the studio has no tabs, and so no way back.
  const mayLeave = useHydrated() && window.parent === window;
  return {
    editable: mayLeave ? BRAND_AND_CONTENT : BRAND,
    // That screen previews the draft, so the last edit has to reach the server first.
    onEdit: (field) => void saver.save().then(() => router.push(fieldUrl(themeRef, field))),
  };
}
