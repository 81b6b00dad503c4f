// Starts the app, and joins it to the browser. The app calls globalThis.host, and sets globalThis.app for the page to call.
"use strict";

const GIVEN = "/given"; // the folder of the files that the page was built with
const LARGEST_FILE_MIB = 16;

const byId = (id) => document.getElementById(id);

let warning = "";

// say shows a message under the terminal, until the next key.
function say(message) {
  byId("notice").textContent = message;
}

// warn shows a message that stays.
function warn(message) {
  warning = message;
  say(message);
}

// unpack returns a response whose body is the file that was gzipped and written in base64.
function unpack(text, type = "application/octet-stream") {
  const stream = new Response(fromBase64(text)).body.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": type } });
}

function download(name, bytes) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function copyLink(fragment) {
  const link = `${location.href.split("#")[0]}#${fragment}`;
  try {
    await navigator.clipboard.writeText(link);
    const local = location.protocol === "file:";
    say(local ? "The link is copied. It names this computer's file, so others must replace all before the # by their own page's address." : "The link is copied.");
  } catch {
    const box = byId("link").querySelector("textarea");
    box.value = link;
    byId("link").showModal();
    box.select();
  }
}

// openFile copies a file from the user's computer to HOME, and opens it there.
async function openFile(files, file) {
  if (!file || document.body.dataset.state !== "running") return;
  if (file.size > LARGEST_FILE_MIB * 2 ** 20) {
    say(`${file.name} is larger than the ${LARGEST_FILE_MIB} MiB that a tab can open. Use dualstep in a terminal for it.`);
    return;
  }
  let bytes;
  try {
    bytes = new Uint8Array(await file.arrayBuffer());
  } catch {
    say(`${file.name} could not be read. If it is a folder, open a file from inside it.`);
    return;
  }
  const path = `${HOME}/${file.name}`;
  const kept = files.content(path);
  const same = kept?.length === bytes.length && kept.every((byte, i) => byte === bytes[i]);
  if (!same) {
    if (kept && !confirm(`This browser keeps a different file named ${file.name}. Replace it?`)) return;
    files.put(path, FILE, bytes);
    files.onChange(path);
  }
  say(warning);
  terminal.focus();
  app.open(path);
}

function listen(files) {
  terminal.onData((text) => {
    if (byId("notice").textContent !== warning) say(warning);
    globalThis.app?.input(text);
  });
  terminal.onResize(({ cols, rows }) => {
    terminal.write("\x1b[2J"); // clears the screen, or text that was cut off would show at its edge
    globalThis.app?.resize(cols, rows);
  });
  darkScheme.addEventListener("change", () => globalThis.app?.theme(themeName()));
  addEventListener("hashchange", () => globalThis.app?.follow(location.hash.slice(1)));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    openFile(files, event.dataTransfer.files[0]);
  });
  byId("choose").onclick = () => byId("chooser").click();
  byId("chooser").onchange = ({ target }) => {
    openFile(files, target.files[0]);
    target.value = ""; // so that the same file can be chosen again
  };
  // The keys go back to the app after a click beside it, and after a dialog.
  addEventListener("click", () => document.querySelector("dialog[open]") || terminal.focus());
  addEventListener("close", () => terminal.focus(), { capture: true });
  const firstFrame = terminal.onRender(() => {
    if (!terminal.buffer.active.getLine(0).translateToString().trim()) return;
    firstFrame.dispose();
    if (document.body.dataset.state === "loading") document.body.dataset.state = "running";
  });
}

function readContents() {
  try {
    return JSON.parse(byId("contents").textContent);
  } catch {
    throw new Error("this file is incomplete. Please download it again.");
  }
}

async function start() {
  const contents = readContents();
  const compiling = WebAssembly.compileStreaming(unpack(contents.program, "application/wasm"));
  const files = new Files();
  files.put(HOME, FOLDER);
  for (const [name, text] of Object.entries(contents.given)) files.put(`${GIVEN}/${name}`, READ_ONLY_FILE, fromBase64(text), 0);
  keepInStorage(files, warn);
  files.connect();
  globalThis.terminal = await openTerminal(document.querySelector("main"), (name) => unpack(contents.fonts[name]).arrayBuffer());
  listen(files);
  terminal.focus();

  const go = new Go();
  go.env = { HOME, DUALSTEP_MOTION: matchMedia("(prefers-reduced-motion: reduce)").matches ? "off" : "" };
  const program = await WebAssembly.instantiate(await compiling, go.importObject);
  globalThis.host = {
    write: (bytes) => terminal.write(bytes),
    cols: terminal.cols,
    rows: terminal.rows,
    theme: themeName(),
    fragment: location.hash.slice(1),
    listed: [...files.inside(GIVEN), ...files.inside(HOME)].filter((path) => files.content(path) && !nameOf(path).startsWith(".")),
    wrote: (path) => download(nameOf(path), files.content(fullPath(path))),
    copyLink,
    forgetLink: () => location.hash && location.replace("#"),
  };
  await go.run(program);
  delete globalThis.app;
  fail("dualstep has stopped. Reload the page to start it again.");
}
