"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { isolateNames } from "@/lib/i18n/direction";
import { Button } from "./button";

interface Props extends Pick<Radix.DialogProps, "open" | "onOpenChange"> {
  title: string;
  description: ReactNode;
  /** The button that opens it, and that gets the focus back. */
  trigger?: ReactElement;
  wide?: boolean;
  /** Called once the focus is back on the page, and so can be moved elsewhere. */
  onClosed?: () => void;
  children: ReactNode;
}

export function Dialog({
  title,
  description,
  trigger,
  wide,
  onClosed,
  children,
  ...root
}: Props): ReactElement {
  return (
    <Radix.Root {...root}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-black/50 p-4">
          <Radix.Content
            onCloseAutoFocus={() => onClosed && queueMicrotask(onClosed)}
            className={clsx(
              "relative w-full min-w-0 rounded-lg border bg-surface p-6 shadow-lg outline-none",
              wide ? "max-w-3xl" : "max-w-md",
            )}
          >
            <Radix.Title className="pr-8 text-lg font-semibold tracking-tight wrap-anywhere">
              {isolateNames(title)}
            </Radix.Title>
            <Radix.Description className="mt-1 mb-6 text-sm wrap-anywhere text-text-muted">
              {typeof description === "string" ? isolateNames(description) : description}
            </Radix.Description>
            {children}
            <Radix.Close asChild>
              <Button
                variant="ghost"
                size="icon"
                aria-label="Close"
                className="absolute top-5 right-4"
              >
                <X />
              </Button>
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** A dialog's last row: Cancel, then its own buttons. */
export function DialogButtons({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="mt-2 flex flex-wrap justify-end gap-2">
      <Radix.Close asChild>
        <Button>Cancel</Button>
      </Radix.Close>
      {children}
    </div>
  );
}
