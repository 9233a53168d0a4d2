"use client";

import { LoaderCircle, Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactElement, useEffect, useOptimistic, useRef, useTransition } from "react";
import { inputClass } from "@/components/ui/field";
import { SEARCH_LIMIT } from "@/lib/validation/listing";
import { type ListPlace, listUrl, queryValue } from "./list-url";
import { StatusChoice } from "./status-choice";

const TYPING_PAUSE_MS = 250;

interface Props {
  place: ListPlace;
  label: string;
  placeholder: string;
  /** Labels by value, beside "All". */
  statuses?: Record<string, string>;
}

/** Search as you type. It lives in the address, so that a result can be shared or gone back to. */
export function ListFilter({ place, label, placeholder, statuses }: Props): ReactElement {
  const router = useRouter();
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [isLoading, startTransition] = useTransition();
  const [status, showStatus] = useOptimistic(queryValue(place, "status"));
  const search = queryValue(place, "search");
  const Icon = isLoading ? LoaderCircle : Search;

  useEffect(() => () => clearTimeout(timer.current), []);
  useEffect(() => {
    // A link may change the search, but an answer that arrives late must not undo newer typing.
    if (input.current && input.current !== document.activeElement) input.current.value = search;
  }, [search]);

  function apply(status: string): void {
    clearTimeout(timer.current);
    startTransition(() => {
      showStatus(status);
      const search = input.current?.value ?? "";
      router.replace(listUrl(place, { search, status }), { scroll: false });
    });
  }

  return (
    <form
      role="search"
      className="flex flex-wrap gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        apply(status);
      }}
    >
      <div className="relative grow-[100] basis-64">
        <Icon
          aria-hidden
          className={`absolute top-2.5 left-3 size-4 text-text-muted ${isLoading ? "animate-spin" : ""}`}
        />
        <input
          ref={input}
          type="search"
          name="search"
          aria-label={label}
          placeholder={placeholder}
          defaultValue={search}
          maxLength={SEARCH_LIMIT}
          autoComplete="off"
          className={`${inputClass} pl-9`}
          onChange={() => {
            clearTimeout(timer.current);
            timer.current = setTimeout(() => apply(status), TYPING_PAUSE_MS);
          }}
        />
      </div>
      {statuses && <StatusChoice {...{ statuses, status }} onChange={apply} />}
    </form>
  );
}
