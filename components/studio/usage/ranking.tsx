import Link from "next/link";
import type { ReactElement } from "react";
import { Card } from "@/components/ui/layout";
import { plural } from "@/lib/validation/plural";

const SHOWN = 10;

interface Entry {
  label: string;
  count: number;
  href?: string;
}

interface Props {
  title: string;
  /** What is in the singular. */
  unit: string;
  /** What a full bar stands for. */
  total: number;
  entries: Entry[];
  note?: string;
}

/** A list of names, each with a bar for its share. */
export function Ranking({ title, unit, total, entries, note }: Props): ReactElement {
  const list = (part: Entry[], start: number): ReactElement => (
    <ol start={start} aria-label={title} className="flex flex-col gap-3">
      {part.map((entry, at) => (
        <Line key={at} {...entry} unit={unit} share={entry.count / (total || 1)} />
      ))}
    </ol>
  );
  return (
    <Card className="flex min-w-0 flex-col gap-4 p-4 text-sm sm:p-6">
      <h2 className="text-base font-semibold tracking-tight">{title}</h2>
      {list(entries.slice(0, SHOWN), 1)}
      {entries.length > SHOWN && (
        <details>
          <summary className="w-fit py-1 text-text-muted hover:text-text">
            Show {entries.length - SHOWN} more
          </summary>
          <div className="mt-3">{list(entries.slice(SHOWN), SHOWN + 1)}</div>
        </details>
      )}
      {note && <p className="text-xs text-text-muted">{note}</p>}
    </Card>
  );
}

function Line(props: Entry & { unit: string; share: number }): ReactElement {
  const { label, count, href, unit, share } = props;
  return (
    <li>
      <div className="flex justify-between gap-4">
        {href ? (
          <Link
            href={href}
            prefetch={false}
            className="truncate underline-offset-2 hover:underline"
          >
            <bdi>{label}</bdi>
          </Link>
        ) : (
          <span className="min-w-0 wrap-anywhere">{label}</span>
        )}
        <span className="shrink-0 text-text-muted tabular-nums">{plural(count, unit)}</span>
      </div>
      <div className="mt-1.5 h-1 overflow-hidden rounded-full bg-border">
        {count > 0 && (
          <div className="h-full min-w-0.5 bg-text-muted" style={{ width: `${share * 100}%` }} />
        )}
      </div>
    </li>
  );
}
