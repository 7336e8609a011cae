// Keeps a reviewer's comments and reasons while they open a record or turn the pages of a long lot.
const form = document.querySelector("[data-remarks]");
const key = `remarks.${form.dataset.remarks}`;
const kept = JSON.parse(sessionStorage.getItem(key) ?? "{}");

for (const [name, words] of Object.entries(kept)) {
  const box = form.elements.namedItem(name);
  if (box) {
    box.value ||= words;
    box.closest("details")?.setAttribute("open", "");
  } else {
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value: words }));
  }
}

document.addEventListener("input", ({ target }) => {
  if (target.form !== form || target.tagName !== "TEXTAREA") return;
  if (target.value) kept[target.name] = target.value;
  else delete kept[target.name];
  sessionStorage.setItem(key, JSON.stringify(kept));
});
