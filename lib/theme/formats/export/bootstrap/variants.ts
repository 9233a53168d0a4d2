import { type Variant, VARIANTS } from "./variables";

/** Templates often paint buttons with properties, over Bootstrap's variables. So do these. */
function buttons(name: Variant): string {
  const [fill, hover] = [`var(--bs-${name})`, `var(--tone-${name}-hover)`];
  const [label, outline] = [`rgb(var(--tone-${name}-label))`, `var(--tone-${name}-outline)`];
  const text = `rgb(var(--tone-${name}-ink))`;
  const both = `:is(.btn-${name}, .btn-outline-${name})`;
  return `
${both} {
  --bs-btn-hover-color: ${label};
  --bs-btn-hover-border-color: ${outline};
  --bs-btn-active-color: ${label};
  --bs-btn-active-bg: var(--bs-btn-hover-bg);
  --bs-btn-active-border-color: ${outline};
  --bs-btn-disabled-color: var(--bs-btn-color);
  --bs-btn-disabled-bg: var(--bs-btn-bg);
  --bs-btn-disabled-border-color: var(--bs-btn-border-color);
  --bs-btn-focus-shadow-rgb: var(--tone-${name}-text);
  --bs-btn-focus-box-shadow: 0 0 0 0.25rem rgba(var(--tone-${name}-text), 0.4);
  color: var(--bs-btn-color);
  background: var(--bs-btn-bg);
  border-color: var(--bs-btn-border-color);
}
.btn-${name} {
  --bs-btn-color: ${label};
  --bs-btn-bg: ${fill};
  --bs-btn-border-color: var(--tone-edge, ${outline});
  --bs-btn-hover-bg: ${hover};
  --tone-ink: var(--tone-${name}-label);
}
.btn-outline-${name} {
  --bs-btn-color: ${text};
  --bs-btn-bg: transparent;
  --bs-btn-border-color: ${text};
  --bs-btn-hover-bg: ${fill};
}
${both}:is(:hover, :focus-visible, :active, .active, .show) {
  color: ${label};
  background: var(--bs-btn-hover-bg);
  border-color: ${outline};
}`;
}

function washes(name: Variant): string {
  const [text, wash] = [`var(--bs-${name}-text-emphasis)`, `var(--bs-${name}-bg-subtle)`];
  const [hover, border] = [`var(--tone-${name}-wash-hover)`, `var(--bs-${name}-border-subtle)`];
  return `
.alert-${name}, .list-group-item-${name} { color: ${text}; background-color: ${wash}; }
.alert-${name} { border-color: ${border}; }
.alert-${name} :is(.alert-link, a:where(:not([class]))) { color: inherit; }
.list-group-item-${name}.list-group-item-action:is(:hover, :focus) {
  color: ${text};
  background-color: ${hover};
}
.list-group-item-${name}.list-group-item-action.active {
  color: var(--bs-body-bg);
  background-color: ${text};
  border-color: ${text};
}
.table-${name} {
  --bs-table-color: var(--bs-body-color);
  --bs-table-bg: ${wash};
  --bs-table-border-color: ${border};
  --bs-table-striped-color: var(--bs-body-color);
  --bs-table-striped-bg: ${hover};
  --bs-table-hover-color: var(--bs-body-color);
  --bs-table-hover-bg: ${hover};
  --bs-table-active-color: var(--bs-body-color);
  --bs-table-active-bg: ${hover};
}`;
}

function utilities(name: Variant): string {
  const fill = (opacity: string): string =>
    `rgba(var(--bs-${name}-rgb), var(--bs-${opacity}, var(--tblr-${opacity}, 1)))`;
  const text = (opacity: string): string =>
    `rgba(var(--tone-${name}-ink), var(--bs-${opacity}, 1))`;
  return `
.bg-${name}, .text-bg-${name} { background-color: ${fill("bg-opacity")} !important; }
.text-bg-${name} { color: rgb(var(--tone-${name}-label)) !important; }
.border-${name} { border-color: ${fill("border-opacity")} !important; }
.text-${name} { color: ${text("text-opacity")} !important; }
.link-${name}, .link-${name}:is(:hover, :focus) { color: ${text("link-opacity")} !important; }
.link-${name}:where(:not([class*="link-underline"])), .link-${name}:is(:hover, :focus) {
  text-decoration-color: currentcolor !important;
}`;
}

export const VARIANT_RULES = VARIANTS.flatMap((name) => [
  buttons(name),
  washes(name),
  utilities(name),
]).join("");
