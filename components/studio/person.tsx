import type { ReactElement, ReactNode } from "react";
import { initialOf } from "@/lib/portal/initial";

interface Props {
  name: string;
  /** Beside the name. */
  badges?: ReactNode;
  /** Under the name. */
  children: ReactNode;
}

/** The start of a row about someone. */
export function Person({ name, badges, children }: Props): ReactElement {
  return (
    <>
      <span
        aria-hidden
        className="grid size-9 shrink-0 place-items-center rounded-full border bg-background-alt font-medium text-text-muted max-sm:hidden"
      >
        {initialOf(name)}
      </span>
      <div className="min-w-0 grow">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
          <bdi className="font-medium wrap-anywhere">{name}</bdi>
          {badges}
        </div>
        <div className="wrap-anywhere text-text-muted">{children}</div>
      </div>
    </>
  );
}
