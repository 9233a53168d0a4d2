import clsx from "clsx";
import Form from "next/form";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { inputClass } from "@/components/ui/field";
import type { LogQuery } from "@/lib/validation/email";
import { STATUSES } from "./status-badge";

export function DeliveryFilter({ path, query }: { path: string; query: LogQuery }): ReactElement {
  return (
    <Form action={path} scroll={false} role="search" className="flex flex-wrap gap-2">
      <div className="w-full sm:w-64">
        <input
          type="search"
          name="to"
          aria-label="Recipient"
          placeholder="Recipient"
          maxLength={254}
          defaultValue={query.to}
          className={inputClass}
        />
      </div>
      <div className="w-40 max-sm:grow">
        <select
          name="status"
          aria-label="Status"
          defaultValue={query.status}
          className={clsx(inputClass, "select-arrow")}
        >
          <option value="">Any status</option>
          {Object.entries(STATUSES).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </div>
      <Button type="submit">Filter</Button>
    </Form>
  );
}
