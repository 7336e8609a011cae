// Fills and saves the real form from inside the page, which is many times quicker than a browser driver's clicks.
async (forms) => {
  const find = (selector) => document.querySelector(selector);
  const drawn = () => new Promise((resolve) => setTimeout(resolve));
  const until = async (selector) => {
    for (const deadline = Date.now() + 30_000; !find(selector); await drawn()) {
      if (Date.now() > deadline) throw new Error(`No ${selector} in ${document.body.innerText.slice(-400)}`);
    }
  };
  function enter([path, value]) {
    const box = find(`[name="${path}"]`);
    const button = find(`[data-field="${path}"] > .options > [data-value="${CSS.escape(String(value))}"]`);
    if (button?.ariaPressed === "false") button.click();
    if (box) {
      box.value = value;
      box.dispatchEvent(new Event(box.matches("select") ? "change" : "input"));
    }
    return Boolean(box ?? button);
  }

  async function save([lot, kind, readings]) {
    if (lot) location.hash = `/lots/${lot}/new/${kind}`;
    await until("form");
    for (let pending = readings; pending.length; await drawn()) {
      const left = pending.filter((reading) => !enter(reading));
      if (left.length === pending.length) {
        const [rows, position] = left[0][0].split(".");
        const add = !find(`[data-field^="${rows}.${position}."]`) && find(`[data-add="${rows}"]`);
        if (!add) throw new Error(`${kind}: the form has no field for ${left.map(([path]) => path)}`);
        add.click();
      }
      pending = left;
    }
    await until("[data-action=save]:enabled");
    find("[data-action=save]").click();
    await until("[data-record], [data-action=save-incomplete]");
    find("[data-action=save-incomplete]")?.click();
    await until("[data-record]");
    return find("[data-record]").dataset.record;
  }

  document.body.hidden = true; // painting each step would double the cost
  const ids = [];
  for (const form of JSON.parse(forms)) ids.push(await save(form));
  document.body.hidden = false;
  return ids;
}
