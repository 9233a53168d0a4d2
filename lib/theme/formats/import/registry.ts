import { toEntries, type Variable } from "./css";
import type { Entry } from "./entry";
import { isObject, type JsonObject } from "./json";

const GROUPS = { theme: "light", light: "light", dark: "dark" } as const;

/** The `cssVars` of a shadcn/ui registry item. */
export function readRegistryItem(cssVars: JsonObject): Entry[] {
  const variables = Object.entries(GROUPS).flatMap(([where, scope]) => {
    const group = cssVars[where];
    return Object.entries(isObject(group) ? group : {}).map(([name, value]): Variable => ({
      name: name.replace(/^(--)?/, "--"),
      value: typeof value === "string" ? value.trim() : "",
      scope,
      where,
    }));
  });
  return toEntries(variables);
}
