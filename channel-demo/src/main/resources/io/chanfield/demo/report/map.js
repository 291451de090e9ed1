// Gives the page's map its zoom, a scale bar that follows, and the value under the pointer.
(() => {
  "use strict";
  const map = document.querySelector(".map");
  const view = map.querySelector(".view");
  const svg = view.querySelector("svg");
  const bar = view.querySelector(".scale");
  const { width, height } = svg.viewBox.baseVal;
  const metres = Number(map.dataset.metres);
  const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
  const readout = add(view, "output", {});
  const buttons = add(view, "div", { className: "zoom" });
  const decoded = new Map();
  let box = { x: 0, y: 0, zoom: 1 };
  let held = null;

  function show(x, y, zoom) {
    const within = (value, side) => Math.max(0, Math.min(value, side - side / zoom));
    box = { x: within(x, width), y: within(y, height), zoom };
    svg.setAttribute("viewBox", `${box.x} ${box.y} ${width / zoom} ${height / zoom}`);
    svg.style.setProperty("--units", width / zoom / svg.clientWidth);
    svg.style.touchAction = zoom > 1 ? "none" : "auto";
    const across = (metres * width) / zoom;
    const unit = 10 ** Math.floor(Math.log10(across / 6));
    const length = unit * [1, 2, 5, 10].find((times) => times * unit >= across / 8);
    bar.style.width = `${(100 * length) / across}%`;
    bar.textContent = `${Number(length.toPrecision(1))} m`;
  }

  // The place of a point of the view, given as shares of its sides.
  const placeOf = (u, v) => ({ x: box.x + (u * width) / box.zoom, y: box.y + (v * height) / box.zoom });

  function sharesOf(event) {
    const frame = svg.getBoundingClientRect();
    return [(event.clientX - frame.left) / frame.width, (event.clientY - frame.top) / frame.height];
  }

  function zoomBy(factor, u = 0.5, v = 0.5) {
    const zoom = Math.max(1, Math.min(box.zoom * factor, 64));
    const fixed = placeOf(u, v);
    show(fixed.x - (u * width) / zoom, fixed.y - (v * height) / zoom, zoom);
  }

  function pixelsOf(source) {
    if (!decoded.has(source)) {
      const image = Object.assign(new Image(), { src: source });
      decoded.set(source, image.decode().then(() => {
        const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
        canvas.getContext("2d").drawImage(image, 0, 0);
        return canvas.getContext("2d").getImageData(0, 0, image.width, image.height);
      }));
    }
    return decoded.get(source);
  }

  // A cell's value is the place of its colour on the layer's colour bar.
  async function valueAt(place) {
    const layer = map.querySelector("input[type=radio]:checked").id;
    const key = map.querySelector(`.key.${layer}`);
    const cells = await pixelsOf(svg.querySelector(`.${layer}`).getAttribute("href"));
    const shades = await pixelsOf(key.querySelector("img").src);
    const index = (share, count) => Math.max(0, Math.min(Math.floor(share * count), count - 1));
    const at = 4 * (index(place.y / height, cells.height) * cells.width + index(place.x / width, cells.width));
    const gaps = Array.from({ length: shades.width }, (_, shade) =>
      [0, 1, 2].reduce((sum, part) => sum + Math.abs(shades.data[4 * shade + part] - cells.data[at + part]), 0));
    const shade = gaps.indexOf(Math.min(...gaps));
    if (cells.data[at + 3] === 0) return "no value";
    if (key.matches(".classes")) return key.querySelectorAll("li")[shade].textContent;
    const { low, high, unit } = key.dataset;
    return `${Math.round(Number(low) + ((high - low) * shade) / (shades.width - 1))} ${unit}`;
  }

  async function point(event) {
    const [u, v] = sharesOf(event);
    if (held && event.buttons) show(held.x - (u * width) / box.zoom, held.y - (v * height) / box.zoom, box.zoom);
    const place = placeOf(u, v);
    const x = Math.round(Number(map.dataset.west) + place.x * metres);
    const y = Math.round(Number(map.dataset.north) - place.y * metres);
    readout.textContent = `${await valueAt(place)} at x = ${x} m, y = ${y} m`;
  }

  add(buttons, "button", { textContent: "+", title: "Zoom in", onclick: () => zoomBy(2) });
  add(buttons, "button", { textContent: "\u2212", title: "Zoom out", onclick: () => zoomBy(0.5) });
  svg.addEventListener("pointermove", point);
  svg.addEventListener("pointerdown", (event) => {
    held = placeOf(...sharesOf(event));
    point(event);
  });
  svg.addEventListener("dblclick", (event) => zoomBy(2, ...sharesOf(event)));
  svg.addEventListener("wheel", (event) => {
    // With the whole map in view, the wheel still scrolls the page down.
    if (box.zoom > 1 || event.deltaY < 0) event.preventDefault();
    zoomBy(event.deltaY < 0 ? 1.25 : 0.8, ...sharesOf(event));
  });
  window.addEventListener("pointerup", () => (held = null));
  window.addEventListener("resize", () => zoomBy(1));
  zoomBy(1);
})();
