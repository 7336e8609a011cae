// A change to what a preview rests on shows a new preview at once, so that what is confirmed is what is on the page.
const form = document.querySelector("form[data-preview]");
const place = `scroll ${location.pathname}`;

form.addEventListener("change", ({ target }) => {
  if (target.matches("select, [type=radio], [name=sheet]")) form.requestSubmit(document.getElementById("refresh"));
});
form.addEventListener("submit", ({ submitter }) => {
  if (submitter?.name !== "commit") sessionStorage.setItem(place, scrollY);
  form.setAttribute("aria-busy", "true");
});
addEventListener("pageshow", () => {
  form.removeAttribute("aria-busy");
  if (sessionStorage.getItem(place)) scrollTo(0, Number(sessionStorage.getItem(place)));
  sessionStorage.removeItem(place);
});
