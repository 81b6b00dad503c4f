// Keeps the files under HOME in the browser's local storage. Each file has its own key, and a tab
// writes only the files that it has changed, so tabs do not undo each other's work.
"use strict";

const KEY_PREFIX = "dualstep:";

function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

function toBase64(bytes) {
  return bytes.toBase64?.() ?? btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

// keepInStorage loads the stored files, and from then on stores each change. It tells warn of the first failure.
function keepInStorage(files, warn) {
  let warned = false;
  function attempt(action) {
    try {
      action();
    } catch (error) {
      const cause = error.name === "QuotaExceededError" ? "This browser's storage is full" : "This browser refuses storage";
      if (!warned) warn(`${cause}, so a reload may lose your work. You can carry on, and saving still downloads a file.`);
      warned = true;
    }
  }

  function load(key, value) {
    if (!key?.startsWith(KEY_PREFIX + HOME + "/")) return;
    const path = key.slice(KEY_PREFIX.length);
    if (value === null) {
      files.entries.delete(path);
      return;
    }
    try {
      const { content, modified } = JSON.parse(value);
      files.put(path, FILE, fromBase64(content), Number(modified) || 0);
    } catch {
      warn(`The stored copy of ${nameOf(path)} is damaged, and was left out.`);
    }
  }

  // Changes are stored when the app next rests. By then a draft has its final name, and an export has gone.
  const changed = new Set();
  function store() {
    const paths = [...changed];
    changed.clear();
    for (const path of paths.filter((path) => !files.content(path))) { // first, to make room
      attempt(() => localStorage.removeItem(KEY_PREFIX + path));
    }
    for (const path of paths.filter((path) => files.content(path))) {
      const record = { content: toBase64(files.content(path)), modified: files.entries.get(path).modified };
      attempt(() => localStorage.setItem(KEY_PREFIX + path, JSON.stringify(record)));
    }
  }

  attempt(() => Object.entries(localStorage).forEach(([key, value]) => load(key, value)));
  addEventListener("storage", (event) => load(event.key, event.newValue)); // another tab's change
  files.onChange = (path) => {
    if (changed.size === 0) queueMicrotask(store);
    changed.add(path);
  };
}
