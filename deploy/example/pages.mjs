/** Whom the app's own login would have signed in. */
export const USER = { email: "manager@example.com" };

const STATUSES = { Packing: "primary", Shipped: "secondary", Delivered: "success" };

const ORDERS = [
  { id: 1048, to: "Lisbon", items: 3, total: "€184.00", status: "Packing" },
  { id: 1047, to: "Tampere", items: 1, total: "€42.50", status: "Packing" },
  { id: 1046, to: "Ghent", items: 6, total: "€391.20", status: "Shipped" },
  { id: 1045, to: "Cork", items: 2, total: "€96.00", status: "Shipped" },
  { id: 1044, to: "Graz", items: 4, total: "€228.75", status: "Delivered" },
];

const FIGURES = [
  { label: "Orders this week", value: "312", goal: 78 },
  { label: "Shipped on time", value: "96%", goal: 96 },
  { label: "Revenue", value: "€18,240", goal: 61 },
];

const WEEK = { Mon: 38, Tue: 52, Wed: 47, Thu: 68, Fri: 59, Sat: 29, Sun: 19 };

const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const each = (items, render) => items.map(render).join("");

function navLink(href, label, isCurrent) {
  const state = isCurrent ? `active" aria-current="page` : "";
  return `<a href="${href}" class="nav-link py-1 ${state}">${label}</a>`;
}

function layout(title, body) {
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Dispatch</title>
  <link rel="icon" href="/favicon.ico">
  <link rel="stylesheet" href="/bootstrap.css">
</head>
<body class="d-flex flex-column min-vh-100 bg-body-tertiary">
  <header class="navbar bg-body border-bottom px-3 px-md-4 justify-content-start column-gap-2">
    <a class="navbar-brand d-flex align-items-center gap-2 fw-semibold" href="/">
      <img src="/favicon.ico" alt="" width="28" height="28"> Dispatch
    </a>
    <nav class="nav nav-pills" aria-label="Main">
      ${navLink("/", "Orders", title === "Orders")}
      ${navLink("/branding", "Branding", title === "Branding")}
    </nav>
    <span class="ms-auto small text-body-secondary d-none d-md-block">${USER.email}</span>
  </header>
  ${body}
</body>
</html>`;
}

function figureCard({ label, value, goal }) {
  return `<div class="col-sm-4"><div class="card h-100"><div class="card-body">
    <p class="small text-body-secondary mb-1">${label}</p>
    <p class="h3 mb-3">${value}</p>
    <div class="progress" role="progressbar" aria-label="${label}, of the goal" aria-valuenow="${goal}" style="height: 6px">
      <div class="progress-bar" style="width: ${goal}%"></div>
    </div>
  </div></div></div>`;
}

function orderRow({ id, to, items, total, status }) {
  return `<tr>
    <th scope="row" class="fw-medium ps-3">#${id}</th>
    <td>${to}</td>
    <td class="d-none d-sm-table-cell">${items}</td>
    <td><span class="badge rounded-pill text-bg-${STATUSES[status]}">${status}</span></td>
    <td class="text-end pe-3">${total}</td>
  </tr>`;
}

function dayBar([day, orders]) {
  return `<div class="col text-center small text-body-secondary">
    ${orders}<div class="bg-primary rounded-top my-1" style="height: ${orders * 2.6}px"></div>${day}
  </div>`;
}

export function overviewPage(wanted) {
  const orders = ORDERS.filter(({ status }) => !wanted || status === wanted);
  const filter = (status) =>
    `<a href="${status ? `/?status=${status}` : "/"}" class="btn btn-${status === wanted ? "" : "outline-"}primary">${status ?? "All"}</a>`;
  return layout(
    "Orders",
    `<main class="container-lg py-4 px-3 px-md-4">
  <div class="d-flex flex-wrap align-items-center justify-content-between gap-3 mb-4">
    <div>
      <h1 class="h3 mb-1">Orders</h1>
      <p class="text-body-secondary mb-0">Two are <a href="/?status=Packing">waiting to be packed</a>.</p>
    </div>
    <a href="/branding" class="btn btn-primary">Edit your brand</a>
  </div>
  <div class="row g-3">
    ${each(FIGURES, figureCard)}
    <div class="col-lg-8"><section class="card h-100 overflow-hidden">
      <div class="card-body flex-grow-0 d-flex flex-wrap align-items-center justify-content-between gap-2">
        <h2 class="h6 mb-0">Latest</h2>
        <div class="btn-group btn-group-sm">${each([null, ...Object.keys(STATUSES)], filter)}</div>
      </div>
      <table class="table align-middle mb-0">
        <thead><tr class="small">
          <th class="ps-3">Order</th><th>To</th><th class="d-none d-sm-table-cell">Items</th>
          <th>Status</th><th class="text-end pe-3">Total</th>
        </tr></thead>
        <tbody>${each(orders, orderRow)}</tbody>
      </table>
    </section></div>
    <div class="col-lg-4"><section class="card h-100"><div class="card-body d-flex flex-column">
      <h2 class="h6 mt-1">By day</h2>
      <div class="row gx-2 align-items-end flex-grow-1">${each(Object.entries(WEEK), dayBar)}</div>
    </div></section></div>
  </div>
</main>`,
  );
}

export function brandingPage(link) {
  return layout(
    "Branding",
    `<main class="d-flex flex-grow-1">
  <h1 class="visually-hidden">Branding</h1>
  <iframe src="${escape(link)}" title="Brand editor" allow="clipboard-write" class="w-100"></iframe>
</main>
<script type="module" src="/branding.js"></script>`,
  );
}

export function messagePage(title, text) {
  return layout(
    title,
    `<main class="container py-5 text-center">
  <h1 class="h3">${title}</h1>
  <p class="text-body-secondary">${escape(text)}</p>
</main>`,
  );
}
