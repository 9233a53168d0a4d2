import { RING, SURFACE } from "./variables";

/** A browser drops a whole rule that names another's pseudo-element, so each has its own. */
function range(thumb: string, track: string): string {
  return `
.form-range::${thumb} { background-color: var(--tone-primary-outline); }
.form-range::${thumb}:active { background-color: var(--tone-primary-hover); }
.form-range:focus::${thumb} { box-shadow: 0 0 0 1px var(--bs-body-bg), ${RING}; }
.form-range::${track} { background-color: var(--bs-border-color); }`;
}

function validation(state: string, variant: string): string {
  const field = (end = ""): string =>
    `.was-validated :where(.form-control, .form-select, .form-check-input):${state}${end}, ` +
    `:is(.form-control, .form-select, .form-check-input).is-${state}${end}`;
  const check = (end: string): string =>
    `.was-validated .form-check-input:${state}${end}, .form-check-input.is-${state}${end}`;
  const color = `var(--bs-${variant})`;
  return `
${field()} { border-color: ${color}; }
${field(":focus")} { border-color: ${color}; }
${check(":checked")} { background-color: ${color}; }
${check(" ~ .form-check-label")}, .${state}-feedback { color: ${color}; }
.${state}-tooltip { color: rgb(var(--tone-${variant}-label)); background-color: ${color}; }`;
}

export const FORMS = `
.form-control, .form-select, .form-control:focus {
  color: var(--bs-body-color);
  background-color: ${SURFACE};
}
.form-control, .form-select, .input-group-text {
  border-color: var(--tone-field-border);
  border-radius: var(--bs-border-radius);
}
.form-control:disabled, .form-select:disabled { background-color: var(--bs-secondary-bg); }
.form-control::placeholder { color: rgb(var(--tone-muted)); }
.form-floating > .form-control::placeholder { color: transparent; }
.form-floating > label { color: var(--bs-body-color); }
.input-group-text, .form-control::file-selector-button,
.form-control:hover:not(:disabled):not([readonly])::file-selector-button {
  color: var(--bs-body-color);
  background-color: var(--bs-secondary-bg);
}
.form-control-plaintext { color: inherit; }
.form-text { color: var(--bs-secondary-color); }
.form-select:where(:not([multiple], [size])) { background-image: var(--tone-chevron); }
.form-check-input { background-color: ${SURFACE}; border-color: var(--tone-field-border); }
.form-control:focus, .form-select:focus, .form-check-input:focus {
  border-color: var(--tone-focus);
  box-shadow: ${RING};
}
.form-check-input:checked, .form-check-input[type="checkbox"]:indeterminate {
  background-color: var(--bs-primary);
  border-color: var(--tone-primary-outline);
}
.form-check-input:checked[type="checkbox"] { background-image: var(--tone-tick); }
.form-check-input:checked[type="radio"] { background-image: var(--tone-dot); }
.form-check-input[type="checkbox"]:indeterminate { background-image: var(--tone-dash); }
.form-switch .form-check-input, .form-switch .form-check-input:focus {
  background-image: var(--tone-knob-off);
}
.form-switch .form-check-input:checked { background-image: var(--tone-knob-on); }
${range("-webkit-slider-thumb", "-webkit-slider-runnable-track")}
${range("-moz-range-thumb", "-moz-range-track")}
${validation("valid", "success")}
${validation("invalid", "danger")}
`;
