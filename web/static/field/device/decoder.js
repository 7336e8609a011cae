// Finds a barcode in a picture. The decoder is large, and is loaded on first use.
import { isFusionCode } from "./barcodes.js";

const OPTIONS = { formats: ["QRCode", "DataMatrix", "Code128", "ITF"], tryHarder: true, maxNumberOfSymbols: 4 };

let loading = null;

async function load() {
  const zxing = await import("../vendor/scanner/zxing.js");
  const locateFile = (name) => new URL(`../vendor/scanner/${name}`, import.meta.url).href;
  await zxing.prepareZXingModule({ overrides: { locateFile }, fireImmediately: true });
  return zxing;
}

/** The texts found in some ImageData. */
export async function decode(pixels) {
  loading ??= load().catch((error) => {
    loading = null;
    throw error;
  });
  const found = await (await loading).readBarcodes(pixels, OPTIONS);
  return found.filter(({ format, text }) => !/^ITF/.test(format) || isFusionCode(text)).map(({ text }) => text);
}
