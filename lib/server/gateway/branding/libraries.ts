import type { Mode } from "@/lib/routing/mode";

export type Attributes = Record<string, string | undefined>;

interface Library {
  stylesheet: string;
  /** The attributes of `<html>` that change. One that is undefined goes. */
  root: (mode: Mode, own: Attributes) => Attributes;
  /** For a library whose CSS cannot follow the system by itself. */
  followSystem?: string;
}

function onSystemChange(statement: string): string {
  const query = 'matchMedia("(prefers-color-scheme: dark)")';
  return `{const m=${query},f=()=>document.documentElement.${statement};m.addEventListener("change",f);f()}`;
}

const dataTheme: Library["root"] = (mode) => ({
  "data-theme": mode === "system" ? undefined : mode,
});

/** How each value of `UPSTREAM_THEME` takes its brand and its mode. */
export const LIBRARIES = {
  // The stylesheet gives a page without the attribute the partner's default mode.
  css: { stylesheet: "/brand/theme.css", root: (mode) => ({ "data-theme": mode }) },
  daisyui: { stylesheet: "/brand/daisyui.css", root: dataTheme },
  bootstrap: {
    stylesheet: "/brand/bootstrap.css",
    root: (mode) => ({ "data-bs-theme": mode === "system" ? "auto" : mode }),
    // Our stylesheet understands "auto", but a template's own dark rules do not.
    followSystem: onSystemChange('setAttribute("data-bs-theme",m.matches?"dark":"light")'),
  },
  shadcn: {
    stylesheet: "/brand/shadcn.css",
    root(mode, own) {
      const others = own.class?.split(/\s+/).filter((name) => !/^(light|dark|)$/.test(name)) ?? [];
      return { class: [...others, ...(mode === "dark" ? ["dark"] : [])].join(" ") || undefined };
    },
    followSystem: onSystemChange('classList.toggle("dark",m.matches)'),
  },
} satisfies Record<string, Library>;

export function library(name: keyof typeof LIBRARIES): Library {
  return LIBRARIES[name];
}
