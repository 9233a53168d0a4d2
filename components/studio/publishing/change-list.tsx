import { ArrowRight } from "lucide-react";
import type { ReactElement } from "react";
import { optionLabel } from "@/components/studio/option-label";
import { ASSET_BASE, IMAGE_NAME } from "@/lib/theme/asset-name";
import type { FieldChange } from "@/lib/theme/diff";
import type { FieldPath } from "@/lib/theme/document";
import { FIELDS } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { type ColorRole, ROLES, type Scheme, SCHEME_LABELS } from "@/lib/theme/roles";

const CHOICES = new Set<string>(
  FIELDS.filter(({ kind }) => kind === "choice").map(({ path }) => path),
);

export function ChangeList({
  partner,
  changes,
}: {
  partner: string;
  changes: FieldChange[];
}): ReactElement {
  return (
    <ul aria-label="Changes" className="divide-y rounded-lg border bg-surface text-sm">
      {changes.map(({ path, before, after }) => (
        <li
          key={path}
          className="grid items-center gap-x-4 gap-y-1 px-3 py-2 sm:grid-cols-[1fr_2fr]"
        >
          <span className="font-medium">{fieldName(path)}</span>
          <span className="grid grid-cols-[1fr_auto_1fr] items-center gap-3 *:min-w-0">
            <span className="text-text-muted">
              <Value partner={partner} path={path} value={before} />
            </span>
            <ArrowRight className="size-4 text-text-muted" role="img" aria-label="becomes" />
            <Value partner={partner} path={path} value={after} />
          </span>
        </li>
      ))}
    </ul>
  );
}

function Value({
  partner,
  path,
  value,
}: {
  partner: string;
  path: string;
  value: unknown;
}): ReactElement {
  const text = inWords(path, value);
  if (IMAGE_NAME.test(text)) {
    const ground = path.endsWith("Dark") ? "bg-neutral-900" : "bg-white";
    const src = `/preview/${partner}${ASSET_BASE}/${text}`;
    return (
      <img
        src={src}
        alt="A picture"
        className={`h-10 w-28 rounded-sm border object-contain p-1.5 ${ground}`}
      />
    );
  }
  if (!/^#[\da-f]{6}$/.test(text))
    return (
      <span className="line-clamp-2 wrap-anywhere">
        <bdi>{text}</bdi>
      </span>
    );
  return (
    <span className="flex items-center gap-2 font-mono text-xs">
      <span
        className="size-5 shrink-0 rounded-full border border-border-hover"
        style={{ background: text }}
      />
      {text}
    </span>
  );
}

function fieldName(path: string): string {
  const [group, scheme, role] = path.split(".") as [string, Scheme, ColorRole];
  if (group !== "derived") return labelOf(path as FieldPath);
  return `${ROLES[role].label}, derived anew (${SCHEME_LABELS[scheme].toLowerCase()})`;
}

function inWords(path: string, value: unknown): string {
  if (value === undefined && /^(seeds|overrides)\./.test(path)) return "Automatic";
  if (!value && path.startsWith("wording.")) return "Standard text";
  if (typeof value === "string" && CHOICES.has(path)) return optionLabel(value);
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") return `${value} px`;
  const parts = Array.isArray(value) ? value.map((entry) => entry.family ?? entry) : [value];
  return parts.join(", ") || "None";
}
