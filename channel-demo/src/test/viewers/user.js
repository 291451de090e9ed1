// Does to a report's map what a reader would, and tells the window around the page what it saw.
addEventListener("unhandledrejection", (event) => failures.push(event.reason));
addEventListener("load", async () => {
  const map = document.querySelector(".view svg");
  const before = map.viewBox.baseVal.width;
  document.querySelector(".zoom button").click();
  const frame = map.getBoundingClientRect();
  const reading = document.querySelector(".view output");
  const shown = new Promise((resolve) => new MutationObserver(resolve).observe(reading, { childList: true }));
  const place = { clientX: frame.left + 0.3 * frame.width, clientY: frame.top + 0.2 * frame.height };
  map.dispatchEvent(new PointerEvent("pointermove", place));
  await shown;
  const page = document.documentElement;
  const seen = {
    failures,
    overflow: page.scrollWidth - page.clientWidth,
    zoom: before / map.viewBox.baseVal.width,
    reading: reading.textContent,
  };
  parent.postMessage(Object.entries(seen).map((entry) => entry.join("=")).join("|"), "*");
});
