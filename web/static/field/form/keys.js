// The keyboard in a form: Enter moves on, and never saves, since a keyboard scanner ends each code with it.
import { isFusionCode } from "../device/barcodes.js";

/** A scanner types into whichever box has the focus. Splits what was there before from what it typed. */
function splitScan(typed, field) {
  const label = typed.search(/PIPEQA:1:/i);
  if (label >= 0) return [typed.slice(0, label), typed.slice(label)];
  return !field?.scan && isFusionCode(typed.slice(-24)) ? [typed.slice(0, -24), typed.slice(-24)] : null;
}

export function onFormKey(form, event) {
  const { target, key, isComposing, currentTarget } = event;
  if (key !== "Enter" || isComposing || !target.matches("input[name]:not([type=file])") || target.closest("dialog")) return;
  event.preventDefault();
  const { fields } = form.survey.kind;
  const field = fields.find(({ name }) => name === target.name);
  const scan = splitScan(target.value, field);
  if (scan) {
    // The scan may have replaced a selected reading.
    const before = scan[0] || (target.dataset.before ?? "");
    if (target.name === "reason") form.revise(() => ({ reason: before }));
    else if (field?.register) form.pick(fields, field, field.name, before);
    else form.set(target.name, before);
    return form.scanned(scan[1]);
  }
  const stops = [...currentTarget.querySelectorAll("input[name]:not([type=file]), select, textarea, .options > :first-child")];
  reveal(stops[stops.indexOf(target) + 1]);
}

export function onFormFocus({ target }) {
  if (target.matches("input[name]")) target.dataset.before = target.value;
}

export function reveal(control) {
  control?.focus({ preventScroll: true });
  control?.select?.();
  control?.scrollIntoView({ block: "center" });
}

export function revealField(path) {
  const steps = path.split(".");
  const fields = steps.map((_, cut) => document.querySelector(`[data-field="${CSS.escape(steps.slice(0, steps.length - cut).join("."))}"]`));
  reveal(fields.find(Boolean)?.querySelector("input, select, textarea, button"));
}
