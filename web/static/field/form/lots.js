// Files a record in another lot.
import { isRecording } from "../data/catalogue.js";
import { html } from "../ui/html.js";
import { t } from "../ui/language.js";
import { stretchOf } from "../ui/parts.js";

/** `among` are places. Those that are open and know the draft's kind are offered. */
export function LotChoice({ draft, among, onLot }) {
  const fits = ({ lot, specification }) => (lot.id === draft.lot || isRecording(lot)) && specification.kinds.has(draft.data.kind);
  const offered = among.filter(fits);
  const current = offered.some(({ lot }) => lot.id === draft.lot) ? draft.lot : "";
  return html`
    <div class="field wide">
      <label class="label" for="field-lot">${t("所属检验批", "Lot")}</label>
      <select id="field-lot" name="lot" value=${current} onChange=${({ target }) => target.value && onLot(target.value)}>
        ${!current && html`<option value="">${t("请选择", "Choose")}</option>`}
        ${offered.map(({ lot, section }) => html`<option value=${lot.id}>${lot.no} · ${section.name} · ${stretchOf(lot)}</option>`)}
      </select>
    </div>`;
}
