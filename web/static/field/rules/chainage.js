// Chainage 桩号: metres along the line, written K1+234.5. The twin of qa/rules/chainage.py.
import { Decimal, spelled } from "./decimals.js";
import { withoutSpaces } from "./text.js";

const STAKE = /^(?:[A-Z]{0,2}K)?([0-9]{1,4})\+([0-9]{1,3}(?:\.[0-9]{1,6})?)$/;
const METRES = /^([0-9]{1,7}(?:\.[0-9]{1,20})?)M?$/;

export function parseChainage(written) {
  const tidy = withoutSpaces(String(written).normalize("NFKC").toUpperCase());
  const stake = STAKE.exec(tidy);
  if (stake) return new Decimal(stake[1]).times(1000).plus(stake[2]);
  const metres = METRES.exec(tidy);
  return metres && new Decimal(metres[1]);
}

export function formatChainage(metres) {
  const [whole, fraction] = spelled(new Decimal(metres)).split(".");
  const rest = String(whole % 1000).padStart(3, "0");
  return `K${Math.floor(whole / 1000)}+${rest}${fraction ? `.${fraction}` : ""}`;
}
