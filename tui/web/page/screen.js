// The terminal: its fonts, its size, its colours, and which keys it takes.
"use strict";

const LEAST_COLUMNS = 80, LEAST_ROWS = 24;
const CELL_WIDTH = 1233 / 2048; // of DejaVu Sans Mono, as a share of the font's size
const BRAILLE_WIDTH = 1200 / 2048; // of Cascadia Code
const BRAILLE = { unicodeRange: "U+2800-28FF", sizeAdjust: `${(100 * CELL_WIDTH) / BRAILLE_WIDTH}%` };
const FONTS = { // by their names in page.go
  text: ["dualstep-text", {}],
  boldText: ["dualstep-text", { weight: "bold" }],
  braille: ["dualstep-braille", BRAILLE],
  boldBraille: ["dualstep-braille", { ...BRAILLE, weight: "bold" }],
};

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const themeName = () => (darkScheme.matches ? "dark" : "light");

function pageColours() {
  const style = getComputedStyle(document.body);
  return { background: style.backgroundColor, foreground: style.color, selectionBackground: "#80808060" };
}

// isForApp reports whether a key goes to the app. The browser keeps the others, such as those that reload, zoom, copy and paste.
function isForApp(event, terminal) {
  if (event.type !== "keydown" || event.getModifierState("AltGraph")) return true;
  if (event.metaKey || event.altKey || /^F\d+$/.test(event.key)) return false;
  if (!event.ctrlKey) return true;
  if (event.shiftKey) return false;
  const key = event.key.toLowerCase();
  if (key === "c") return !terminal.hasSelection();
  return ["o", "r", "s", "u", "arrowleft", "arrowright"].includes(key);
}

// fit sizes the type and then the grid. The type grows with the window, but more slowly, so that the
// browser's zoom still changes it. A cell is a whole number of the screen's pixels each way, or blocks would show seams.
function fit(terminal, fitter) {
  const wanted = Math.min(6 + innerWidth / 210, 6 + innerHeight / 115, innerWidth / LEAST_COLUMNS);
  let grid;
  for (let pixels = Math.max(2, Math.round(wanted * devicePixelRatio)); pixels >= 2; pixels--) {
    terminal.options.fontSize = pixels / devicePixelRatio / CELL_WIDTH;
    grid = fitter.proposeDimensions();
    if (grid?.cols >= LEAST_COLUMNS && grid.rows >= LEAST_ROWS) break;
  }
  terminal.resize(Math.max(grid?.cols || 0, LEAST_COLUMNS), Math.max(grid?.rows || 0, LEAST_ROWS));
  const rowHeight = terminal.element.querySelector(".xterm-screen").offsetHeight / terminal.rows; // as xterm.js rounds it
  terminal.element.style.setProperty("--row", `${Math.round(rowHeight * devicePixelRatio) / devicePixelRatio}px`);
}

// openTerminal fills an element with a terminal. fontFile gives a promise of a font's bytes.
async function openTerminal(element, fontFile) {
  await Promise.all(Object.entries(FONTS).map(async ([name, [family, descriptors]]) => {
    const face = new FontFace(family, await fontFile(name), descriptors);
    await face.load().then(() => document.fonts.add(face), console.warn); // if fonts are refused, the system's will do
  }));
  const terminal = new Terminal({ fontFamily: "dualstep-text, dualstep-braille, monospace", scrollback: 0, theme: pageColours() });
  const fitter = new FitAddon.FitAddon();
  terminal.loadAddon(fitter);
  terminal.open(element);
  terminal.attachCustomKeyEventHandler((event) => isForApp(event, terminal));
  terminal.attachCustomWheelEventHandler((event) => !event.ctrlKey); // with ctrl, the wheel zooms
  darkScheme.addEventListener("change", () => (terminal.options.theme = pageColours()));
  fit(terminal, fitter);
  new ResizeObserver(() => fit(terminal, fitter)).observe(element);
  return terminal;
}
