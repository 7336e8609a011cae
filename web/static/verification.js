// Where the browser can work out the checksum, the file need not leave the reader's device.
document.addEventListener("submit", async (event) => {
  const form = event.target;
  const file = form.id === "compare" && form.elements.file.files[0];
  if (!file || !crypto.subtle) return;
  event.preventDefault();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  form.elements.sha256.value = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  form.elements.file.value = "";
  form.submit();
});
