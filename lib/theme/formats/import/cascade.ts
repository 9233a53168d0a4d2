import type { ColorMode } from "@/lib/theme/roles";
import type { Scope } from "./css-scope";
import { evaluator } from "./css-value";
import type { Entry } from "./entry";

export interface Variable {
  name: string;
  value: string;
  scope: Scope | undefined;
  /** The selector to report it under; empty at the root. */
  where: string;
  /** Sass's `!default`, which yields to an earlier value. */
  isFallback?: boolean;
}

function scopeId({ theme = "", mode }: Scope): string {
  return `${theme}/${mode}`;
}

/** The declaration that wins in each scope, by the scope's id and the variable's name. */
function winners(variables: Variable[]): Map<string, Map<string, Variable>> {
  const scopes = new Map<string, Map<string, Variable>>();
  for (const variable of variables) {
    if (!variable.scope) continue;
    const id = scopeId(variable.scope);
    const declared = scopes.get(id) ?? new Map<string, Variable>();
    if (!variable.isFallback || !declared.has(variable.name)) declared.set(variable.name, variable);
    scopes.set(id, declared);
  }
  return scopes;
}

/** Applies the cascade: the last declaration wins, and a mode or a theme inherits from the root. */
export function toEntries(variables: Variable[]): Entry[] {
  const scopes = winners(variables);
  const evaluators = new Map<string, ReturnType<typeof evaluator>>();

  function evaluate(value: string, theme: string | undefined, mode: ColorMode): string {
    const id = scopeId({ theme, mode });
    const chain = [id, ...[{ theme }, { mode }, {}].map(scopeId)];
    const declared = (name: string): string | undefined =>
      chain.map((scope) => scopes.get(scope)?.get(name)).find(Boolean)?.value;
    if (!evaluators.has(id)) evaluators.set(id, evaluator(declared, mode));
    return evaluators.get(id)?.(value) ?? "";
  }

  return variables.flatMap(({ name, scope, where }): Entry[] => {
    const source = `${where} ${name}`.replace(/\s+/g, " ").trim();
    if (!scope) return [{ source, name: "", value: "" }];
    const { theme, mode } = scope;
    const written = scopes.get(scopeId(scope))?.get(name)?.value ?? "";
    const entry = { source, name, theme, mode, value: evaluate(written, theme, mode ?? "light") };
    if (mode || scopes.get(scopeId({ theme, mode: "dark" }))?.has(name)) return [entry];
    // It differs in the dark through `light-dark()`, or through a variable that it is made of.
    const inDark = evaluate(written, theme, "dark");
    return inDark === entry.value ? [entry] : [entry, { ...entry, mode: "dark", value: inDark }];
  });
}
