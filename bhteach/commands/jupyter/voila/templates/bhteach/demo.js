// What Python cannot do from the kernel: hear keys, move the focus, and measure the room for the picture.
const find = (selector) => document.querySelector(selector);
const BUTTONS = {
  PageDown: "next", n: "next", PageUp: "previous", p: "previous", Escape: "menu", m: "menu", r: "reset",
};

function moveInMenu(button, key) {
  const rows = [...document.querySelectorAll(".demo-list .widget-hbox")];
  const buttons = rows.map((row) => [...row.querySelectorAll("button")]);
  const row = rows.indexOf(button.parentElement);
  const step = key === "ArrowDown" || key === "ArrowRight" ? 1 : -1;
  if (key === "ArrowLeft" || key === "ArrowRight") {
    buttons.flat()[buttons.flat().indexOf(button) + step]?.focus();
  } else {
    buttons[row + step]?.slice(0, buttons[row].indexOf(button) + 1).at(-1).focus();
  }
}

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.altKey || event.metaKey || event.target.isContentEditable) return;
  const name = BUTTONS[event.key] ?? BUTTONS[event.key.toLowerCase()];
  if (name) {
    if (!event.repeat) find(`button.demo-${name}`)?.click();
  } else if (event.key.startsWith("Arrow") && event.target.matches(".demo-list button")) {
    moveInMenu(event.target, event.key);
  } else {
    return;
  }
  event.preventDefault();
  event.stopPropagation(); // a slider would take Page Down for a large step
}, true);

let reports = 0; // counted, so that the same size for a new picture is still a change
const measurer = new ResizeObserver(() => {
  const picture = find(".demo-explorer > img"), field = find(".demo-room input");
  if (!picture?.clientHeight || !field) return;
  const pixels = (length) => Math.floor((length - 1) * Math.max(1, devicePixelRatio));
  field.value = `${pixels(picture.clientWidth)} ${pixels(picture.clientHeight)} ${++reports}`;
  field.dispatchEvent(new Event("input", { bubbles: true }));
});

let picture, start;
new MutationObserver(() => {
  const shown = find(".demo-explorer > img");
  if (shown && shown !== picture) {
    measurer.disconnect();
    measurer.observe((picture = shown));
  }
  const first = find(".demo-explorer .widget-gridbox > :first-child :is(.noUi-handle, select), .demo-list .demo-last");
  if (first && first !== start && first.checkVisibility()) (start = first).focus();
}).observe(document.body, { childList: true, subtree: true, attributeFilter: ["class", "style"] });
