import { NEW_ITEM, type PreviewField } from "@/components/studio/preview/fields";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { isWithin } from "@/lib/theme/document/field-list";

export interface EditablePart {
  element: Element;
  field: PreviewField;
  /** What a click on it does. */
  label: string;
}

type Lead = [field: PreviewField, label: string];

/** By the portal's public hooks, so that its components need know nothing of the studio. */
const FIXED: Record<string, Lead> = {
  "[data-part=monogram]": ["brand.logoSource", "Add a logo"],
  "[data-part=logo]:not([data-on=dark])": ["brand.logo", "Change the logo"],
  "[data-part=logo][data-on=dark]": ["brand.logoDark", "Change the logo"],
  "[data-part=brand-name]": ["brand.name", "Edit the name"],
  "[data-part=hero-title]": ["home.heading", "Edit the heading"],
  "[data-part=tagline]": ["brand.tagline", "Edit the tagline"],
  "[data-part=hero-actions] > :first-child": ["home.actionLabel", "Edit the button"],
  "[data-part=banner]": ["brand.banner", "Change the banner"],
  "[data-part=hero-art]": ["brand.banner", "Add a banner"],
  "[data-part=items] > h2": ["home.itemsHeading", "Edit the heading"],
  "[data-part=article-title]": ["page.title", "Edit the title"],
  "[data-part=article-lead]": ["page.description", "Edit the summary"],
  "[data-part=prose]": ["page.body", "Edit the text"],
};

function partsOf(
  selector: string,
  leadOf: (element: Element, index: number) => Lead | undefined,
): EditablePart[] {
  return [...document.querySelectorAll(selector)].flatMap((element, index) => {
    const lead = leadOf(element, index);
    return lead ? [{ element, field: lead[0], label: lead[1] }] : [];
  });
}

/** The parts of the page whose fields lie within `scopes`. `portal` holds no sample cards. */
export function editableParts(portal: Portal, scopes: readonly string[]): EditablePart[] {
  const { items, pages } = portal.content;
  return [
    ...Object.entries(FIXED).flatMap(([selector, lead]) => partsOf(selector, () => lead)),
    ...partsOf("[data-part=item]", (_, index) => {
      const item = items[index];
      return item ? [`items.${item.id}`, "Edit this item"] : [`items.${NEW_ITEM}`, "Add an item"];
    }),
    ...partsOf("[data-part=menu-link], [data-part=footer-group] a", (link) => {
      const page = pages.find(({ slug }) => link.getAttribute("href") === href(portal, `/${slug}`));
      return page && [`pages.${page.slug}`, "Edit this page"];
    }),
  ].filter(({ field }) => scopes.some((scope) => isWithin(field, scope)));
}

export function partAt(target: Element, parts: EditablePart[]): EditablePart | undefined {
  return parts.find(({ element }) => element.contains(target));
}
