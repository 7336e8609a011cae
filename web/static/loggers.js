// Dragging a handle on the chart fills in its minutes; letting go asks the server for the verdict.
{
  const form = () => document.querySelector("form[data-preview]");

  function drag(handle, event) {
    const chart = handle.closest("svg.log");
    const [left, right, minutes, last] = ["left", "right", "minutes", "last"].map((key) => Number(chart.dataset[key]));
    const span = handle.closest("[data-mark]");
    const input = (end) => form().elements[`${span.dataset.mark}-${end}`];
    const at = (end) => left + ((right - left) * Number(input(end).value)) / minutes;
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM().inverse());

    input(handle.dataset.end).value = Math.min(last, Math.max(0, (((x - left) / (right - left)) * minutes).toFixed(2)));
    handle.setAttribute("transform", `translate(${at(handle.dataset.end)})`);
    const area = span.querySelector(".area");
    area.setAttribute("x", Math.min(at("from"), at("to")));
    area.setAttribute("width", Math.abs(at("to") - at("from")));
  }

  function onHandle(type, act) {
    document.addEventListener(type, (event) => {
      const handle = event.target.closest?.("svg.log .handle");
      if (handle) act(handle, event);
    });
  }

  onHandle("pointerdown", (handle, event) => handle.setPointerCapture(event.pointerId));
  onHandle("pointermove", (handle, event) => handle.hasPointerCapture(event.pointerId) && drag(handle, event));
  onHandle("lostpointercapture", () => form().requestSubmit(document.getElementById("refresh")));
}
