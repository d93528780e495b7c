// Browsers cannot start a paper on a front page. So this breaks each paper into pages itself, a
// little before the browser would, and shows the spare page where their number is odd.
const slackInMm = 10;
const pixelsPerMm = 96 / 25.4;

/** @param {HTMLTableElement} paper @returns {Array<() => void>} what to change in it */
function paginate(paper) {
  const room = (pageHeightInMm - slackInMm) * pixelsPerMm - paper.tHead.offsetHeight;
  const changes = [];
  let pages = 0;
  for (const page of paper.querySelectorAll(".page:not(.spare)")) {
    let top = page.getBoundingClientRect().top;
    pages += 1;
    for (const block of page.children) {
      const box = block.getBoundingClientRect();
      if (box.bottom - top <= room) continue;
      if (block.matches(".room")) {
        changes.push(() => { block.hidden = true; });
        continue;
      }
      // A heading stays with what follows it.
      const before = block.previousElementSibling;
      const first = before?.matches("h1, h2") ? before : block;
      const start = first.getBoundingClientRect().top;
      if (first.previousElementSibling && start > top) {
        changes.push(() => { first.style.breakBefore = "page"; });
        top = start;
        pages += 1;
      }
      if (box.bottom - top > room) changes.push(() => { block.style.zoom = (room - box.top + top) / box.height; });
    }
  }
  return [...changes, () => { paper.querySelector(".spare").hidden = pages % 2 === 0; }];
}

// All is measured before anything is changed, so that the page is laid out only once.
document.body.classList.add("measured");
const allChanges = [...document.querySelectorAll(".paper")].flatMap(paginate);
document.body.classList.remove("measured");
allChanges.forEach((change) => change());
