import { ArrowRight, ArrowUpRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { Button, buttonClass } from "@/components/ui/button";
import { CopyBox } from "@/components/ui/copy-value";
import { Notice } from "@/components/ui/notice";
import type { Publishing } from "@/lib/server/previews/get-publishing";

interface Props extends Pick<Publishing, "url" | "isSuspended"> {
  children: ReactNode;
  onDone: () => void;
}

/** How a publish ends: with the address at which visitors see it, and what to do next. */
export function WhatIsLive({ url, isSuspended, children, onDone }: Props): ReactElement {
  const next = useDraft().checklist.steps.find(({ done, href }) => href && !done);
  const address = isSuspended ? null : url;
  return (
    <div className="flex flex-col gap-4">
      {address ? (
        <div className="flex flex-col gap-1.5">
          <p className="text-sm font-medium">Visitors see it at</p>
          <CopyBox value={address} label="the address" />
        </div>
      ) : (
        <Notice tone="warning">
          {isSuspended
            ? "The partner is suspended, so visitors see nothing until an admin resumes it."
            : "No address shows this theme yet. Next, an owner can choose it for a verified domain, under Domains."}
        </Notice>
      )}
      {children}
      {next?.href && (
        <Link
          href={next.href}
          prefetch={false}
          className="flex w-fit items-center gap-1.5 rounded-sm py-0.5 text-sm font-medium hover:underline"
        >
          Next: {next.task.toLowerCase()} <ArrowRight className="size-4" aria-hidden />
        </Link>
      )}
      <div className="mt-2 flex flex-wrap justify-end gap-2">
        <Button autoFocus onClick={onDone}>
          Done
        </Button>
        {address && (
          <a href={address} target="_blank" className={buttonClass({ variant: "primary" })}>
            Open the portal <ArrowUpRight />
          </a>
        )}
      </div>
    </div>
  );
}
