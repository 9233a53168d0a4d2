import clsx from "clsx";
import { ImageIcon } from "lucide-react";
import type { ReactElement } from "react";
import { picture } from "@/lib/portal/links";
import { type Desk, filesOf } from "./desk";

export function Thumbnail(props: {
  desk: Desk;
  name?: string | null;
  className: string;
}): ReactElement {
  const frame = clsx(
    "aspect-[16/10] shrink-0 rounded-md border bg-background-alt",
    props.className,
  );
  return props.name ? (
    <img
      alt=""
      loading="lazy"
      className={clsx(frame, "object-cover")}
      {...picture(filesOf(props.desk), props.name)}
    />
  ) : (
    <div className={clsx(frame, "grid place-items-center text-text-muted")}>
      <ImageIcon className="size-4" aria-hidden />
    </div>
  );
}
