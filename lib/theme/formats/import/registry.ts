import { toEntries, type Variable } from "./cascade";
import { readCss } from "./css";
import type { Entry } from "./entry";
import { isObject, type JsonObject } from "./json";

const GROUPS = { theme: {}, light: {}, dark: { mode: "dark" } } as const;

export function isRegistryItem({ cssVars, type }: JsonObject): boolean {
  return isObject(cssVars) || (typeof type === "string" && type.startsWith("registry:"));
}

function stylesheets(files: unknown): string[] {
  return (Array.isArray(files) ? files : [])
    .filter(isObject)
    .flatMap(({ path, content }) =>
      typeof content === "string" && /\.s?css$/.test(String(path)) ? content : [],
    );
}

/** A shadcn/ui registry item: its `cssVars`, and the stylesheets among its `files`. */
export function readRegistryItem({ cssVars, files }: JsonObject): Entry[] {
  const variables = Object.entries(GROUPS).flatMap(([where, scope]) => {
    const group = isObject(cssVars) && cssVars[where];
    return Object.entries(isObject(group) ? group : {}).map(([name, value]): Variable => ({
      name: name.replace(/^(--)?/, "--"),
      value: typeof value === "string" ? value.trim() : "",
      scope,
      where,
    }));
  });
  return [...toEntries(variables), ...readCss(stylesheets(files).join("\n"))];
}
