import type { ReactElement, ReactNode } from "react";
import { CopyBox, CopyValue } from "@/components/ui/copy-value";
import { Badge } from "@/components/ui/notice";
import { type DnsRecord, registeredDomain } from "@/lib/schemas/domains";

/** Providers append the zone to whatever is typed, so a pasted full name would end up doubled. */
function nameInZone(name: string, zone: string): string {
  return name === zone ? "@" : name.slice(0, -zone.length - 1);
}

/** Records of one domain for a partner to copy to its DNS provider. Rows stack on a phone. */
export function DnsRecords({ records }: { records: DnsRecord[] }): ReactElement | null {
  const zone = records[0] && registeredDomain(records[0].name);
  if (!zone) return null;
  return (
    <div className="flex flex-col gap-2">
      <div className="relative rounded-md border">
        <table className="w-full text-left text-sm max-sm:block sm:table-fixed">
          <thead className="text-xs text-text-muted max-sm:sr-only">
            <tr className="border-b *:px-3 *:py-2 *:font-medium">
              <th className="w-36">Type</th>
              <th className="w-1/4">Name</th>
              <th>Value</th>
              <th className="w-28">
                <span className="sr-only">Status</span>
              </th>
            </tr>
          </thead>
          <tbody className="divide-y max-sm:block">
            {records.map(({ type, name, value, purpose, found }) => (
              <tr key={type + name + value} className="relative align-top max-sm:block max-sm:pb-2">
                <th scope="row" className="px-3 py-3 font-medium max-sm:block max-sm:pb-1">
                  {type}
                  <span className="block text-xs font-normal text-text-muted">{purpose}</span>
                </th>
                <Cell label="Name">
                  <CopyValue value={nameInZone(name, zone)} label={`the ${type} record's name`} />
                </Cell>
                <Cell label="Value">
                  <CopyValue value={value} label={`the ${type} record's value`} />
                </Cell>
                <td className="top-0 right-0 px-3 py-3 text-right max-sm:absolute">
                  {found && <Badge tone="success">Found</Badge>}
                  {found === false && <Badge>Not found</Badge>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="text-xs wrap-anywhere text-text-muted">
        Names are within {zone}. If your provider asks for a full name, add .{zone} to the end.
      </p>
      {records.map(
        ({ name, valueInPieces, purpose = "record" }) =>
          valueInPieces && (
            <details key={name} className="text-xs text-text-muted">
              <summary className="w-fit cursor-pointer py-1">
                If your provider finds the {purpose} too long
              </summary>
              <p className="mt-1 mb-2">
                Some, such as Route 53, need it in pieces. Paste this as one value, on one line.
              </p>
              <div className="text-text">
                <CopyBox value={valueInPieces} label={`the ${purpose} in pieces`} />
              </div>
            </details>
          ),
      )}
    </div>
  );
}

function Cell({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <td className="px-3 max-sm:flex sm:py-1.5">
      <span aria-hidden className="w-12 shrink-0 py-2 text-xs text-text-muted sm:hidden">
        {label}
      </span>
      {children}
    </td>
  );
}
