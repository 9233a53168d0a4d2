import { LABEL, RING, SURFACE } from "./variables";

const TEXT = "var(--bs-body-color)";
const MUTED = "var(--bs-secondary-color)";
const BORDER = "var(--bs-border-color)";
const HOVER = "var(--bs-secondary-bg)";

/** Bootstrap 5.2 has no dark mode, so every light colour that it compiles in is here too. */
export const COMPONENTS = `
body {
  color: ${TEXT};
  background-color: var(--bs-body-bg);
  font-family: var(--bs-body-font-family);
  accent-color: var(--bs-primary);
}
h1, h2, h3, h4, h5, h6, .h1, .h2, .h3, .h4, .h5, .h6 {
  color: inherit;
  font-family: var(--tone-font-heading);
}
a { color: rgba(var(--bs-link-color-rgb), var(--bs-link-opacity, 1)); }
mark, .mark { color: var(--bs-highlight-color); background-color: var(--bs-highlight-bg); }
caption, .blockquote-footer, .figure-caption { color: ${MUTED}; }
.img-thumbnail { background-color: ${SURFACE}; }
.btn { --bs-btn-border-radius: var(--bs-border-radius); }
.btn:where(:not([class*="btn-"])) { --bs-btn-color: ${TEXT}; }
.btn-light {
  --bs-btn-color: ${TEXT};
  --bs-btn-bg: var(--bs-tertiary-bg);
  --bs-btn-border-color: ${BORDER};
  --bs-btn-hover-color: ${TEXT};
  --bs-btn-hover-bg: ${BORDER};
  --bs-btn-hover-border-color: ${BORDER};
  --bs-btn-active-color: ${TEXT};
  --bs-btn-active-bg: ${BORDER};
  --bs-btn-active-border-color: ${BORDER};
  color: var(--bs-btn-color);
}
.btn-link { --bs-btn-disabled-color: ${MUTED}; --bs-btn-focus-box-shadow: ${RING}; }
.btn-close:focus, .nav-link:focus-visible, .page-link:focus, .accordion-button:focus {
  box-shadow: ${RING};
}
.card {
  --bs-card-bg: ${SURFACE};
  --bs-card-color: ${TEXT};
  --bs-card-title-color: currentcolor;
  --bs-card-cap-bg: rgba(var(--bs-body-color-rgb), 0.03);
  --bs-card-border-color: ${BORDER};
  --bs-card-border-radius: var(--bs-border-radius-lg);
  --bs-card-inner-border-radius: max(0px, var(--bs-border-radius-lg) - 1px);
  color: ${TEXT};
}
.card-body, .card-header, .card-footer { color: inherit; }
.table:where(:not(.table-dark)) {
  --bs-table-color: ${TEXT};
  --bs-table-bg: transparent;
  --bs-table-border-color: ${BORDER};
  --bs-table-striped-color: ${TEXT};
  --bs-table-striped-bg: var(--bs-tertiary-bg);
  --bs-table-hover-color: ${TEXT};
  --bs-table-hover-bg: ${HOVER};
  --bs-table-active-color: ${TEXT};
  --bs-table-active-bg: ${HOVER};
}
.table-light {
  --bs-table-color: ${TEXT};
  --bs-table-bg: var(--bs-tertiary-bg);
  --bs-table-border-color: ${BORDER};
  --bs-table-striped-color: ${TEXT};
  --bs-table-striped-bg: ${HOVER};
  --bs-table-hover-color: ${TEXT};
  --bs-table-hover-bg: ${HOVER};
}
.dropdown-menu:where(:not(.dropdown-menu-dark)) {
  --bs-dropdown-color: ${TEXT};
  --bs-dropdown-bg: ${SURFACE};
  --bs-dropdown-border-color: ${BORDER};
  --bs-dropdown-divider-bg: ${BORDER};
  --bs-dropdown-header-color: ${MUTED};
  --bs-dropdown-link-color: ${TEXT};
  --bs-dropdown-link-hover-color: ${TEXT};
  --bs-dropdown-link-hover-bg: ${HOVER};
}
.dropdown-menu {
  --bs-dropdown-link-active-color: ${LABEL};
  --bs-dropdown-link-active-bg: var(--bs-primary);
}
.nav {
  --bs-nav-link-color: var(--bs-link-color);
  --bs-nav-link-hover-color: var(--bs-link-hover-color);
}
.nav-tabs {
  --bs-nav-tabs-border-color: ${BORDER};
  --bs-nav-tabs-link-hover-border-color: ${BORDER};
  --bs-nav-tabs-link-active-color: ${TEXT};
  --bs-nav-tabs-link-active-bg: var(--bs-body-bg);
  --bs-nav-tabs-link-active-border-color: ${BORDER} ${BORDER} var(--bs-body-bg);
}
.nav-pills {
  --bs-nav-pills-link-active-color: ${LABEL};
  --bs-nav-pills-link-active-bg: var(--bs-primary);
}
.navbar, .navbar[data-bs-theme] {
  --bs-navbar-color: ${MUTED};
  --bs-navbar-active-color: rgb(var(--tone-ink, var(--tone-text)));
  --bs-navbar-hover-color: var(--bs-navbar-active-color);
  --bs-navbar-brand-color: var(--bs-navbar-active-color);
  --bs-navbar-brand-hover-color: var(--bs-navbar-active-color);
  --bs-navbar-toggler-border-color: rgba(var(--tone-ink, var(--tone-text)), 0.2);
}
.navbar-dark {
  --bs-navbar-color: rgb(var(--tone-ink, 210, 210, 210));
  --bs-navbar-active-color: rgb(var(--tone-ink, 255, 255, 255));
}
.accordion {
  --bs-accordion-color: ${TEXT};
  --bs-accordion-bg: ${SURFACE};
  --bs-accordion-border-color: ${BORDER};
  --bs-accordion-btn-color: ${TEXT};
  --bs-accordion-btn-focus-border-color: var(--tone-focus);
  --bs-accordion-active-color: var(--bs-primary-text-emphasis);
  --bs-accordion-active-bg: var(--bs-primary-bg-subtle);
}
:root .accordion-button::after {
  --bs-accordion-btn-icon: var(--tone-chevron);
  --bs-accordion-btn-active-icon: var(--tone-chevron);
}
.breadcrumb {
  --bs-breadcrumb-divider-color: ${MUTED};
  --bs-breadcrumb-item-active-color: ${MUTED};
}
.pagination {
  --bs-pagination-color: var(--bs-link-color);
  --bs-pagination-bg: ${SURFACE};
  --bs-pagination-border-color: ${BORDER};
  --bs-pagination-hover-color: var(--bs-link-hover-color);
  --bs-pagination-hover-bg: ${HOVER};
  --bs-pagination-hover-border-color: ${BORDER};
  --bs-pagination-focus-color: var(--bs-link-hover-color);
  --bs-pagination-focus-bg: ${HOVER};
  --bs-pagination-active-color: ${LABEL};
  --bs-pagination-active-bg: var(--bs-primary);
  --bs-pagination-active-border-color: var(--tone-primary-outline);
  --bs-pagination-disabled-color: ${MUTED};
  --bs-pagination-disabled-bg: var(--bs-tertiary-bg);
  --bs-pagination-disabled-border-color: ${BORDER};
}
.active > .page-link, .page-link.active { color: ${LABEL}; }
.progress, .progress-stacked {
  --bs-progress-bg: ${BORDER};
  --bs-progress-bar-color: ${LABEL};
  --bs-progress-bar-bg: var(--bs-primary);
}
.list-group {
  --bs-list-group-color: ${TEXT};
  --bs-list-group-bg: ${SURFACE};
  --bs-list-group-border-color: ${BORDER};
  --bs-list-group-action-color: ${TEXT};
  --bs-list-group-action-hover-color: ${TEXT};
  --bs-list-group-action-hover-bg: ${HOVER};
  --bs-list-group-action-active-color: ${TEXT};
  --bs-list-group-action-active-bg: ${HOVER};
  --bs-list-group-disabled-color: ${MUTED};
  --bs-list-group-disabled-bg: ${SURFACE};
  --bs-list-group-active-color: ${LABEL};
  --bs-list-group-active-bg: var(--bs-primary);
  --bs-list-group-active-border-color: var(--tone-primary-outline);
}
.toast {
  --bs-toast-color: ${TEXT};
  --bs-toast-bg: ${SURFACE};
  --bs-toast-header-color: ${MUTED};
  --bs-toast-header-bg: ${SURFACE};
  --bs-toast-header-border-color: ${BORDER};
}
.modal { --bs-modal-color: ${TEXT}; --bs-modal-bg: ${SURFACE}; }
.popover {
  --bs-popover-bg: ${SURFACE};
  --bs-popover-body-color: ${TEXT};
  --bs-popover-header-color: ${TEXT};
  --bs-popover-header-bg: ${HOVER};
}
.offcanvas, .offcanvas-sm, .offcanvas-md, .offcanvas-lg, .offcanvas-xl, .offcanvas-xxl {
  --bs-offcanvas-bg: ${SURFACE};
}
.offcanvas { --bs-offcanvas-color: ${TEXT}; }
`;
