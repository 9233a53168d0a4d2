const REGISTRY = Symbol.for("tincture.shared");

/**
 * One value for the whole process. The command line, middleware and routes are bundled apart and
 * each has its own copy of every module, so a module-level variable would exist three times.
 */
export function shared<T>(name: string, create: () => T): T {
  const holder = globalThis as { [REGISTRY]?: Map<string, unknown> };
  const values = (holder[REGISTRY] ??= new Map<string, unknown>());
  if (!values.has(name)) values.set(name, create());
  return values.get(name) as T;
}
