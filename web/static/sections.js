// Shows only the fields that the pack asks of this sort of pipe. Without this script the form shows them all.
import { parseDecimal } from "./field/rules/scalars.js";
import { NUMERIC_TYPES, holds, specify } from "./field/rules/specification.js";

const form = document.querySelector("form[data-section]");
const pack = { ...JSON.parse(form.dataset.section), kinds: [] };

function typed(field) {
  const text = form.elements[field.name]?.value.trim();
  if (!text) return undefined;
  if (NUMERIC_TYPES.includes(field.type)) return parseDecimal(text)?.toString();
  return field.type === "bool" ? text === "True" : text;
}

function showWhatApplies() {
  const readings = pack.section.fields.map((field) => [field.name, typed(field)]);
  const { scope } = specify(pack, Object.fromEntries(readings.filter(([, value]) => value !== undefined)));
  for (const field of pack.section.fields) {
    const box = form.querySelector(`[data-field="${field.name}"]`);
    if (!box) continue;
    box.hidden = !holds(field.when, scope) && !box.querySelector("[aria-invalid]");
    for (const control of box.querySelectorAll("input, select")) control.disabled = box.hidden;
  }
}

form.addEventListener("input", showWhatApplies);
showWhatApplies();
