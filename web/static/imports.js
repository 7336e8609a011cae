// A change to what a preview rests on shows a new preview at once, so that what is confirmed is what is on the page.
{
  const place = `scroll ${location.pathname}`;

  document.addEventListener("change", ({ target }) => {
    if (target.matches("[data-preview] :is(select, [type=radio], [name=sheet])")) target.form.requestSubmit(document.getElementById("refresh"));
  });
  document.addEventListener("submit", ({ target, submitter }) => {
    if (!target.matches("[data-preview]")) return;
    if (submitter?.name !== "commit") sessionStorage.setItem(place, scrollY);
    target.setAttribute("aria-busy", "true");
  });
  addEventListener("pageshow", () => {
    document.querySelector("[data-preview]")?.removeAttribute("aria-busy");
    if (sessionStorage.getItem(place)) scrollTo(0, Number(sessionStorage.getItem(place)));
    sessionStorage.removeItem(place);
  });
}
