import type { HomeText } from "@/lib/portal/portal";
import { DEFAULT_THEME } from "@/lib/routing/site";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { FieldPath } from "@/lib/theme/document";

export type BrandField = Extract<FieldPath, `brand.${string}`>;

/** What a part of the preview is edited by. `items` and `pages` go on with an id and a slug. */
export type PreviewField =
  | BrandField
  | `home.${keyof HomeText}`
  | `items.${string}`
  | `pages.${string}`
  | `page.${"title" | "description" | "body"}`;

/** The id of an item that is not saved yet. A sample card leads to it too. */
export const NEW_ITEM = "new";

export function isBrandField(field: string): field is BrandField {
  return field.startsWith("brand.");
}

/** A content screen's address. Content is shared, so `theme` only says which draft previews it. */
export function contentUrl({ partner, theme }: ThemeRef, path = "", field?: PreviewField): string {
  const query = new URLSearchParams({
    ...(theme !== DEFAULT_THEME && { theme }),
    ...(field && { field }),
  }).toString();
  return `/partners/${partner}/content${path}${query && `?${query}`}`;
}

/** The screen that holds a field, opened at that field. */
export function fieldUrl(ref: ThemeRef, field: PreviewField): string {
  if (isBrandField(field)) return `/partners/${ref.partner}/themes/${ref.theme}?field=${field}`;
  const [group, slug] = field.split(".");
  return group === "pages" ? contentUrl(ref, `/pages/${slug}`) : contentUrl(ref, "", field);
}

/** Focuses the control that is marked with `data-field`, and scrolls to it. */
export function focusField(within: Element | null, path: string): void {
  const field = within?.querySelector(`[data-field="${CSS.escape(path)}"]`);
  if (!field) return;
  field.closest("details")?.setAttribute("open", "");
  const control = "input:not([hidden]), textarea, select, [data-control]";
  const target = field.matches(control) ? field : field.querySelector(control);
  // After a click, a browser would not show that a button has the focus.
  const options = { preventScroll: true, focusVisible: true };
  if (target instanceof HTMLElement) target.focus(options);
  field.scrollIntoView({ block: "nearest" });
}
