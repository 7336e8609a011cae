// In a large project the page comes before the lots' obligations are worked out. This fetches them and puts them in.
const link = document.querySelector("[data-check]");
const response = link && (await fetch(link.href).catch(() => null));
if (response?.ok) {
  const checked = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const part of checked.querySelectorAll("[data-checked]")) document.getElementById(part.id)?.replaceWith(part);
}
