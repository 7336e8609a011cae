// Follows a build, and shows the page again when it has ended.
const building = document.querySelector("#building");

async function follow() {
  try {
    const answer = await fetch(building.dataset.address, { headers: { Accept: "application/json" } });
    if (answer.status === 401 || answer.status === 403) return location.assign(location.pathname);
    const { ended, percent, stage } = await answer.json();
    if (ended) return location.assign(location.pathname);
    building.querySelector("progress").value = percent ?? 0;
    building.querySelector("#stage").textContent = stage ?? "";
  } catch {
    // The server is restarting, and will take the build up again.
  }
  setTimeout(follow, 1000);
}

if (building) setTimeout(follow, 500);
