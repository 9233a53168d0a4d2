import clsx from "clsx";
import type { ReactElement } from "react";
import type { LookQuery } from "@/lib/server/previews/look-portal";
import type { ColorMode } from "@/lib/theme/roles";

interface Props {
  title: string;
  query: LookQuery;
  mode?: ColorMode;
  /** How many times smaller than life. A thumbnail cannot be scrolled or focused. */
  shrink: number;
  isThumbnail?: boolean;
  className?: string;
}

/** The real portal in a given look, scaled down. It runs no script, so a gallery stays light. */
export function LookFrame({
  title,
  query,
  mode = "light",
  shrink,
  isThumbnail,
  className,
}: Props): ReactElement {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  const size = `${shrink * 100}%`;
  return (
    <div
      inert={isThumbnail}
      className={clsx("relative overflow-hidden bg-background-alt", className)}
    >
      <iframe
        title={title}
        src={`/look/${mode}?${search}`}
        sandbox="allow-same-origin"
        loading="lazy"
        scrolling={isThumbnail ? "no" : undefined}
        className="absolute max-w-none origin-top-left"
        style={{ width: size, height: size, scale: 1 / shrink }}
      />
    </div>
  );
}
