// Keeps a reviewer's comments and reasons while they open a record or turn the pages of a long lot.
{
  const keyOf = (form) => `remarks.${form.dataset.remarks}`;
  const keptFor = (form) => JSON.parse(sessionStorage.getItem(keyOf(form)) ?? "{}");

  function restore() {
    const form = document.querySelector("[data-remarks]");
    if (!form) return;
    for (const [name, words] of Object.entries(keptFor(form))) {
      const box = form.elements.namedItem(name);
      if (box) {
        box.value ||= words;
        box.closest("details")?.setAttribute("open", "");
      } else {
        form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value: words }));
      }
    }
  }

  document.addEventListener("readystatechange", restore, { once: true });
  document.addEventListener("submit", () => document.readyState === "loading" && restore());
  document.addEventListener("input", ({ target }) => {
    if (!target.form?.dataset.remarks || target.tagName !== "TEXTAREA") return;
    const kept = keptFor(target.form);
    if (target.value) kept[target.name] = target.value;
    else delete kept[target.name];
    sessionStorage.setItem(keyOf(target.form), JSON.stringify(kept));
  });
}
