import type { HomeInput, ItemInput, PageInput } from "@/lib/schemas/content";
import type { ThemeDocument } from "@/lib/theme/document";

/** A fictional partner. Its logo, banner and pictures are SVG, and are uploaded like any other. */
export interface DemoPartner {
  slug: string;
  name: string;
  logo: string;
  banner: string;
  theme: ThemeDocument;
  home: HomeInput;
  items: (ItemInput & { picture: string })[];
  pages: PageInput[];
}
