import type { ReactElement } from "react";

const CARD = "rounded-lg border bg-surface p-5 shadow-sm";
const TAG = "w-fit rounded-sm px-2 py-0.5 text-xs font-semibold whitespace-nowrap";

const METRICS = [
  { name: "Revenue", value: "£48,200", change: "Up 12%", tone: "text-success" },
  { name: "Orders", value: "1,042", change: "Up 4%", tone: "text-success" },
  { name: "Awaiting stock", value: "18", change: "3 due today", tone: "text-warning" },
  { name: "Refunds", value: "2.1%", change: "Above target", tone: "text-error" },
];

const SERIES = ["Web", "Shops", "Trade", "Phone", "Other"];
const QUARTERS = {
  Q1: [52, 40, 31, 22, 14],
  Q2: [66, 46, 42, 20, 21],
  Q3: [78, 61, 38, 33, 18],
  Q4: [100, 70, 55, 36, 27],
};

const ORDERS = [
  ["A-1042", "Harbour Books", "New", "bg-accent text-text-on-accent", "£1,280"],
  ["A-1041", "Fern & Field", "Packed", "bg-secondary text-text-on-secondary", "£640"],
  ["A-1040", "Copper Kettle", "Sent", "bg-primary-light text-link", "£2,115"],
];

export function Metrics(): ReactElement {
  return (
    <ul className="grid grid-cols-2 gap-5 @3xl:grid-cols-4">
      {METRICS.map(({ name, value, change, tone }) => (
        <li key={name} className={CARD}>
          <p className="text-sm text-text-muted">{name}</p>
          <p className="font-heading text-2xl font-semibold">{value}</p>
          <p className={`text-sm font-medium ${tone}`}>{change}</p>
        </li>
      ))}
    </ul>
  );
}

export function Chart(): ReactElement {
  const fill = (index: number): string => `var(--brand-chart${index + 1})`;
  return (
    <section className={`${CARD} flex flex-col gap-4`}>
      <h2 className="text-lg">Sales by channel</h2>
      <div role="img" aria-label="Sales rise each quarter" className="flex min-h-44 grow gap-5">
        {Object.entries(QUARTERS).map(([quarter, values]) => (
          <div key={quarter} className="grid grow basis-0 grid-rows-[1fr_auto] gap-1">
            <div className="flex items-end gap-[3px] border-b">
              {values.map((value, index) => (
                <div
                  key={index}
                  data-role={`chart${index + 1}`}
                  className="grow rounded-t-[min(var(--brand-radius-sm),4px)]"
                  style={{ height: `${value}%`, background: fill(index) }}
                />
              ))}
            </div>
            <p className="text-center text-xs text-text-muted">{quarter}</p>
          </div>
        ))}
      </div>
      <ul className="flex flex-wrap gap-x-4 text-sm">
        {SERIES.map((name, index) => (
          <li key={name} className="flex items-center gap-1.5">
            <span className="size-2.5 rounded-full" style={{ background: fill(index) }} />
            {name}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function InviteForm(): ReactElement {
  return (
    <section data-part="form" className={CARD}>
      <h2 className="text-lg">Invite a colleague</h2>
      <label data-part="field">
        Email
        <input data-part="input" aria-invalid defaultValue="colleague@example" />
        <span data-part="field-error">Enter a whole address.</span>
      </label>
      <label className="flex items-center gap-2 text-sm">
        <input type="checkbox" defaultChecked className="size-4 accent-primary" />
        Let them place orders
      </label>
      <button data-part="button">Send invitation</button>
    </section>
  );
}

export function Orders(): ReactElement {
  return (
    <section className={CARD}>
      <h2 className="mb-3 text-lg">Recent orders</h2>
      <table className="w-full text-left text-sm [&_:is(td,th)]:p-2.5">
        <thead className="bg-background-alt text-text-muted">
          <tr className="*:font-medium">
            <th className="@max-md:hidden">Order</th>
            <th>Customer</th>
            <th>Status</th>
            <th className="text-right">Total</th>
          </tr>
        </thead>
        <tbody>
          {ORDERS.map(([id, customer, status, tone, total]) => (
            <tr key={id} className="border-t hover:bg-surface-hover">
              <td className="@max-md:hidden">
                <code className={`${TAG} bg-code-background font-mono text-code-text`}>{id}</code>
              </td>
              <td>{customer}</td>
              <td>
                <span className={`${TAG} ${tone}`}>{status}</span>
              </td>
              <td className="text-right whitespace-nowrap tabular-nums">{total}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
