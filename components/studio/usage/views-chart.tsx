"use client";

import clsx from "clsx";
import { type PointerEvent, type ReactElement, useState } from "react";
import { plural } from "@/lib/validation/plural";
import { type ChartDay, dayName } from "./wording";

/** Beyond this many bars, the gaps between them would take most of a phone's width. */
const MOST_SPACED = 100;
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 1 });

/**
 * A bar for each day. A slider lies unseen over them, so the keyboard and a screen reader step
 * through the days as a pointer does.
 */
export function ViewsChart({ days }: { days: ChartDay[] }): ReactElement {
  const last = days.length - 1;
  const [index, setIndex] = useState(last);
  const top = axisTop(Math.max(...days.map(({ views }) => views)));
  const { day = "", views = 0, published } = days[index] ?? {};
  const reading = `${dayName(day)}${index === last ? ", so far" : ""}: ${plural(views, "view")}`;

  function point({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setIndex(Math.max(0, Math.min(last, Math.floor(((clientX - left) / width) * days.length))));
  }

  return (
    <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 text-xs text-text-muted tabular-nums">
      <p aria-hidden className="col-span-2 mb-4 flex gap-x-3 text-sm max-sm:h-10 max-sm:flex-col">
        <span className="shrink-0 font-medium text-text">{reading}</span>
        {published && <span className="truncate">Published {published}</span>}
      </p>
      <div aria-hidden className="-my-2 flex flex-col justify-between text-right">
        {[top, top / 2, 0].map((value) => (
          <span key={value}>{COMPACT.format(value)}</span>
        ))}
      </div>
      <div
        onPointerDown={point}
        onPointerMove={point}
        className="relative flex h-44 touch-pan-y border-y outline-offset-4 outline-focus-ring has-focus-visible:outline-2"
      >
        <div className="absolute inset-x-0 top-1/2 border-t" />
        {days.map((entry, at) => (
          <Bar
            key={entry.day}
            share={entry.views / top}
            isMarked={Boolean(entry.published)}
            isChosen={at === index}
            isSpaced={days.length <= MOST_SPACED}
          />
        ))}
        <input
          type="range"
          min={0}
          max={last}
          value={index}
          onChange={({ target }) => setIndex(target.valueAsNumber)}
          aria-label="Views by day"
          aria-valuetext={published ? `${reading}. Published ${published}` : reading}
          className="pointer-events-none absolute inset-0 size-full opacity-0"
        />
      </div>
      <div aria-hidden className="col-start-2 mt-2 flex justify-between">
        <span>{dayName(days[0]?.day ?? day)}</span>
        <span>Today</span>
      </div>
    </div>
  );
}

function Bar(props: {
  share: number;
  isMarked: boolean;
  isChosen: boolean;
  isSpaced: boolean;
}): ReactElement {
  const { share, isMarked, isChosen, isSpaced } = props;
  return (
    <div className="relative flex min-w-0 flex-1 items-end justify-center">
      {isChosen && <div className="absolute inset-0 bg-text/6" />}
      <div
        className={clsx(
          "relative forced-colors:bg-[CanvasText]",
          isChosen ? "bg-text" : "bg-input-border",
          isSpaced ? "w-3/4 max-w-12 rounded-t-[2px]" : "w-full",
          share > 0 && "min-h-0.5",
        )}
        style={{ height: `${share * 100}%` }}
      />
      {isMarked && (
        <div data-publish className="absolute inset-y-0 z-10 border-l border-dashed border-text">
          <PublishMark className="absolute -top-1 -left-[4.5px]" />
        </div>
      )}
    </div>
  );
}

export function PublishMark({ className }: { className?: string }): ReactElement {
  return (
    <span
      className={clsx("block size-2 rotate-45 bg-text forced-colors:bg-[CanvasText]", className)}
    />
  );
}

/** A round number at or above `highest`, whose half is a whole one too. */
function axisTop(highest: number): number {
  if (highest <= 10) return Math.max(2, highest + (highest % 2));
  const unit = 10 ** Math.floor(Math.log10(highest));
  return unit * ([1, 1.2, 1.6, 2, 3, 4, 5, 6, 8].find((step) => step * unit >= highest) ?? 10);
}
