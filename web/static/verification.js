// Where the browser can work out the checksum, the file need not leave the reader's device.
const form = document.querySelector("#compare");

form.addEventListener("submit", async (event) => {
  const [file] = form.elements.file.files;
  if (!file || !crypto.subtle) return;
  event.preventDefault();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  form.elements.sha256.value = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  form.elements.file.value = "";
  form.submit();
});
