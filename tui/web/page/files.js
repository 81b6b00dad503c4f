// The app's files, in memory. Go's package os reaches them through the part of Node's interface that connect gives it.
"use strict";

const HOME = "/home/user"; // the working folder, and the only one that the app may write in
const OPEN = { O_WRONLY: 1, O_RDWR: 2, O_CREAT: 64, O_EXCL: 128, O_TRUNC: 512, O_APPEND: 1024, O_DIRECTORY: 65536 };
const FOLDER = 0o040755, FILE = 0o100644, READ_ONLY_FILE = 0o100444;

const folderOf = (path) => path.slice(0, path.lastIndexOf("/")) || "/";
const nameOf = (path) => path.slice(path.lastIndexOf("/") + 1);

function fullPath(path) {
  const names = [];
  for (const name of (path.startsWith("/") ? path : `${HOME}/${path}`).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return "/" + names.join("/");
}

// refuse ends a call with an error that Go knows by its code.
function refuse(code) {
  throw Object.assign(new Error(code), { code });
}

class Files {
  entries = new Map(); // by full path
  onChange = () => {}; // gets the path of a file that has been written or removed
  #opened = new Map(); // by descriptor
  #lastNumber = 2; // numbers both entries and descriptors, of which 0 to 2 are taken

  // put makes an entry, with any folders that it needs.
  put(path, mode, bytes = new Uint8Array(), modified = Date.now()) {
    if (path !== "/" && !this.entries.has(folderOf(path))) this.put(folderOf(path), FOLDER);
    this.entries.set(path, { number: ++this.#lastNumber, mode, bytes, size: bytes.length, modified });
  }

  // content returns a file's bytes, or undefined if there is no such file.
  content(path) {
    const entry = this.entries.get(path);
    return entry && entry.mode !== FOLDER ? entry.bytes.subarray(0, entry.size) : undefined;
  }

  // inside returns the paths of what is in a folder.
  inside(folder) {
    return [...this.entries.keys()].filter((path) => path !== "/" && folderOf(path) === folder).sort();
  }

  #entry(path) {
    return this.entries.get(path) ?? refuse("ENOENT");
  }

  #checkWritable(path) {
    if (this.#entry(folderOf(path)).mode !== FOLDER) refuse("ENOTDIR");
    if (!path.startsWith(HOME + "/")) refuse("EROFS");
    if (this.entries.get(path)?.mode === FOLDER) refuse("EISDIR");
  }

  #status({ number, mode, size, modified }) {
    const unused = { dev: 1, nlink: 1, uid: 0, gid: 0, rdev: 0, blksize: 4096, blocks: 0, atimeMs: 0, ctimeMs: 0 };
    return { ...unused, ino: number, mode, size, mtimeMs: modified, isDirectory: () => mode === FOLDER };
  }

  #open(path, flags) {
    const writes = flags & (OPEN.O_WRONLY | OPEN.O_RDWR);
    if (writes) this.#checkWritable(path);
    if (flags & OPEN.O_EXCL && this.entries.has(path)) refuse("EEXIST");
    if (flags & OPEN.O_CREAT && !this.entries.has(path)) this.put(path, FILE);
    const entry = this.#entry(path);
    if (flags & OPEN.O_DIRECTORY && entry.mode !== FOLDER) refuse("ENOTDIR");
    if (flags & OPEN.O_TRUNC) entry.size = 0;
    this.#opened.set(++this.#lastNumber, { path, entry, writes, position: flags & OPEN.O_APPEND ? entry.size : 0 });
    return this.#lastNumber;
  }

  #read(file, buffer, position) {
    if (file.entry.mode === FOLDER) refuse("EISDIR");
    const from = position ?? file.position;
    const part = file.entry.bytes.subarray(from, Math.min(from + buffer.length, file.entry.size));
    buffer.set(part);
    if (position === null) file.position += part.length;
    return part.length;
  }

  #write(file, buffer, position) {
    const entry = file.entry;
    const from = position ?? file.position;
    const end = from + buffer.length;
    if (end > entry.bytes.length) {
      const larger = new Uint8Array(2 * end);
      larger.set(entry.bytes);
      entry.bytes = larger;
    }
    entry.bytes.set(buffer, from);
    entry.size = Math.max(entry.size, end);
    entry.modified = Date.now();
    if (position === null) file.position = end;
    return buffer.length;
  }

  #close(descriptor) {
    const file = this.#opened.get(descriptor);
    this.#opened.delete(descriptor);
    if (file.writes) this.onChange(file.path);
  }

  #mkdir(path) {
    if (this.entries.has(path)) refuse("EEXIST");
    this.#checkWritable(path);
    this.put(path, FOLDER);
  }

  // remove takes a file away, and returns its entry.
  #remove(path) {
    const entry = this.#entry(path);
    this.#checkWritable(path);
    this.entries.delete(path);
    this.onChange(path);
    return entry;
  }

  #rename(from, to) {
    this.#checkWritable(to);
    this.entries.set(to, this.#remove(from));
    this.onChange(to);
  }

  // connect replaces the stubs of wasm_exec.js. A call that is not here answers that it is not implemented.
  connect() {
    const calls = {
      open: (path, flags) => this.#open(fullPath(path), flags),
      close: (descriptor) => this.#close(descriptor),
      read: (descriptor, buffer, offset, length, position) => this.#read(this.#opened.get(descriptor), buffer, position),
      write: (descriptor, buffer, offset, length, position) =>
        descriptor <= 2 ? fs.writeSync(descriptor, buffer) : this.#write(this.#opened.get(descriptor), buffer, position),
      stat: (path) => this.#status(this.#entry(fullPath(path))),
      lstat: (path) => calls.stat(path),
      fstat: (descriptor) => this.#status(this.#opened.get(descriptor).entry),
      readdir: (path) => this.inside(fullPath(path)).map(nameOf),
      mkdir: (path) => this.#mkdir(fullPath(path)),
      unlink: (path) => this.#remove(fullPath(path)),
      rename: (from, to) => this.#rename(fullPath(from), fullPath(to)),
    };
    for (const [name, call] of Object.entries(calls)) {
      fs[name] = (...args) => {
        const done = args.pop();
        let result;
        try {
          result = call(...args);
        } catch (error) {
          return done({ code: typeof error.code === "string" ? error.code : "EIO" });
        }
        done(null, result);
      };
    }
    fs.constants = OPEN;
    process.cwd = () => HOME;
    path.resolve = fullPath;
  }
}
