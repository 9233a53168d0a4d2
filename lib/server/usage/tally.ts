import { type Mode, MODES } from "@/lib/routing/mode";
import { OTHER_PAGES } from "@/lib/routing/page-name";
import { dayOf } from "@/lib/schemas/usage";
import { DAY_MS } from "@/lib/validation/days";

/** Once a partner's day has this many pages, the app's further ones count as `OTHER_PAGES`. */
export const PAGES_A_DAY = 100;

export interface PageView {
  partnerId: string;
  themeId: string;
  page: string;
  mode: Mode;
  /** A page of the operator's app, whose names anyone can make up. A portal's are a known few. */
  isApp: boolean;
}

export interface ViewCount extends PageView {
  day: string;
  views: number;
}

interface ThemeCounts {
  partnerId: string;
  pages: Map<string, Record<Mode, number> & { isApp: boolean }>;
}

/** Views that wait to be written. The maps are nested so that counting one builds no key. */
export class Tally {
  private days = new Map<number, Map<string, ThemeCounts>>();
  private size = 0;

  /** `maxSize` is in pages. The app's may take only half of it, so that totals stay right. */
  constructor(private readonly maxSize: number) {}

  /** False if there is no room for it. */
  add(view: PageView, now = Date.now()): boolean {
    const day = Math.floor(now / DAY_MS);
    const pages = this.days.get(day)?.get(view.themeId)?.pages;
    const counts = pages?.get(view.page);
    if (counts) {
      counts[view.mode]++;
      return true;
    }
    const isCrowded = (pages?.size ?? 0) >= PAGES_A_DAY || this.size >= this.maxSize / 2;
    if (view.isApp && isCrowded) return this.add({ ...view, page: OTHER_PAGES, isApp: false }, now);
    if (this.size >= this.maxSize) return false;
    this.addPage(day, view);
    return true;
  }

  /** Hands over all that it holds. */
  drain(): ViewCount[] {
    const rows: ViewCount[] = [];
    for (const [number, themes] of this.days) {
      const day = dayOf(number * DAY_MS);
      for (const [themeId, { partnerId, pages }] of themes) {
        for (const [page, counts] of pages) {
          for (const mode of MODES) {
            const { isApp, [mode]: views } = counts;
            if (views > 0) rows.push({ day, partnerId, themeId, page, mode, isApp, views });
          }
        }
      }
    }
    [this.days, this.size] = [new Map(), 0];
    return rows;
  }

  private addPage(day: number, { partnerId, themeId, page, mode, isApp }: PageView): void {
    const themes = this.days.get(day) ?? new Map<string, ThemeCounts>();
    const theme = themes.get(themeId) ?? { partnerId, pages: new Map() };
    this.days.set(day, themes.set(themeId, theme));
    // A copy, since a part of a URL keeps the whole of it alive, with a query of any length.
    const name = Buffer.from(page).toString();
    theme.pages.set(name, { light: 0, dark: 0, system: 0, isApp, [mode]: 1 });
    this.size++;
  }
}
