import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import { isolateNames } from "@/lib/i18n/direction";

interface Titled {
  title: string;
  description?: ReactNode;
  /** Buttons beside the title. */
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({
  as: Tag,
  title,
  description,
  actions,
}: Titled & { as: "h1" | "h2" }): ReactElement {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 grow basis-56">
        <Tag className={clsx("font-semibold tracking-tight", Tag === "h1" && "text-2xl")}>
          {isolateNames(title)}
        </Tag>
        {description && <p className="mt-1 text-sm text-text-muted">{description}</p>}
      </div>
      {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
    </div>
  );
}

/** The main column of a studio page. */
export function Page(props: Titled): ReactElement {
  return (
    <main
      id="content"
      tabIndex={-1}
      className="mx-auto flex w-full max-w-5xl flex-col gap-8 px-4 py-8 outline-none sm:px-6 sm:py-10"
    >
      <Heading as="h1" {...props} />
      {props.children}
    </main>
  );
}

export function Section(props: Titled): ReactElement {
  return (
    <section className="flex flex-col gap-4">
      <Heading as="h2" {...props} />
      {props.children}
    </section>
  );
}

export function Card({ className, ...props }: ComponentProps<"div">): ReactElement {
  return <div {...props} className={clsx("rounded-lg border bg-surface shadow-sm", className)} />;
}

/** A card of divided rows; its children are `Row`s. */
export function Rows({ children }: { children: ReactNode }): ReactElement {
  return <ul className="divide-y rounded-lg border bg-surface shadow-sm">{children}</ul>;
}

export function Row({ className, ...props }: ComponentProps<"li">): ReactElement {
  return <li {...props} className={clsx("flex items-center gap-3 px-4 py-3 text-sm", className)} />;
}

export function EmptyState(props: Titled & { icon: LucideIcon }): ReactElement {
  const { icon: Icon, title, description, actions } = props;
  return (
    <div className="flex flex-col items-center rounded-lg border border-dashed border-border-hover px-6 py-12 text-center">
      <Icon className="mb-4 size-6 text-text-muted" aria-hidden />
      <p className="font-medium">{title}</p>
      <p className="mt-1 max-w-sm text-sm text-text-muted">{description}</p>
      {actions && <div className="mt-6 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}
