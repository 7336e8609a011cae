// The signature pad of an acceptance. The drawing travels in a hidden field, as a PNG.
import SignaturePad from "./vendor/signature_pad/signature_pad.min.js";

const [WIDTH, HEIGHT] = [900, 300];

function start(place) {
  const [canvas, field, clear] = ["canvas", "input", "button"].map((tag) => place.querySelector(tag));
  place.hidden = false;
  [canvas.width, canvas.height] = [WIDTH, HEIGHT];
  const pad = new SignaturePad(canvas, { minWidth: 0.8, maxWidth: 2.6, backgroundColor: "white" });
  // The picture keeps its size, so that turning the tablet does not wipe it. Only the pen's scale follows.
  const fit = () => canvas.getContext("2d").setTransform(WIDTH / canvas.offsetWidth, 0, 0, HEIGHT / canvas.offsetHeight, 0, 0);
  pad.addEventListener("beginStroke", fit);
  pad.addEventListener("endStroke", () => (field.value = canvas.toDataURL("image/png")));
  clear.addEventListener("click", () => {
    canvas.getContext("2d").resetTransform();
    pad.clear();
    field.value = "";
  });
  if (field.value) pad.fromDataURL(field.value, { width: WIDTH, height: HEIGHT }).catch(() => {});
}

document.querySelectorAll("[data-signing]").forEach(start);
