/** The name in a segment such as `{slug}`. */
export function parameterName(segment: string): string | undefined {
  return /^\{(\w+)\}$/.exec(segment)?.[1];
}

/** The parameters of a template such as `/partners/{slug}`, if the decoded segments fit it. */
export function matchPath(
  template: string,
  segments: string[],
): Record<string, string> | undefined {
  const parts = template.split("/").slice(1);
  if (parts.length !== segments.length) return undefined;
  const params: Record<string, string> = {};
  for (const [index, part] of parts.entries()) {
    const [name, segment = ""] = [parameterName(part), segments[index]];
    if (name) params[name] = segment;
    else if (part !== segment) return undefined;
  }
  return params;
}
