import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";

const VARIANTS = {
  primary: "border-action-border bg-action text-text-on-action hover:bg-action-hover",
  secondary: "border-border-hover bg-surface shadow-sm hover:bg-surface-hover",
  ghost: "border-transparent text-text-muted hover:bg-surface-hover hover:text-text",
  danger: "border-error bg-error text-background hover:opacity-90",
};

const SIZES = { md: "h-9 px-3.5", sm: "h-8 px-2.5", icon: "size-8" };

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
}

/** For links that should look like buttons. */
export function buttonClass({ variant = "secondary", size = "md" }: ButtonLook = {}): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-2 rounded-md border text-sm font-medium",
    "whitespace-nowrap transition-colors disabled:pointer-events-none disabled:opacity-50",
    "[&_svg]:size-4 [&_svg]:shrink-0",
    VARIANTS[variant],
    SIZES[size],
  );
}

type Props = ComponentProps<"button"> & ButtonLook & { busy?: boolean };

export function Button({
  variant,
  size,
  busy,
  className,
  children,
  ...props
}: Props): ReactElement {
  return (
    <button
      type="button"
      {...props}
      // Not `disabled`, which would throw the keyboard's focus back to the top of the page.
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : props.onClick}
      className={clsx(buttonClass({ variant, size }), className)}
    >
      {busy && <LoaderCircle className="animate-spin" aria-hidden />}
      {children}
    </button>
  );
}
