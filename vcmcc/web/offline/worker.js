// Runs in a worker of a full course file: Pyodide with our own package, and nothing from any network.

const ORIGIN = "https://python.invalid/";
const PACKAGES = "/packages";
const START = `
import json, sys, zipfile
# Only NumPy and vcmcc need real files. The rest is imported from the archive, if at all.
archive = zipfile.ZipFile("/packages.zip")
archive.extractall("${PACKAGES}", [name for name in archive.namelist() if name.startswith(("numpy", "vcmcc"))])
sys.path[:0] = ["${PACKAGES}", "/packages.zip"]
sys.dont_write_bytecode = True
from vcmcc.calls.responding import respond
lambda name, body, query: respond(name, body.to_bytes(), json.loads(query)).decode()
`;

/** @type {(name: string, body: Uint8Array, query: string) => string} */
let respond;

/** @param {string} text In base64. */
function decoded(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let j = 0; j < bytes.length; j++) bytes[j] = binary.charCodeAt(j);
  return bytes;
}

/** @param {string} text */
const inflated = (text) =>
  new Response(new Response(decoded(text)).body?.pipeThrough(new DecompressionStream("gzip")));

/**
 * One export of a module that is known only by its text.
 * @param {string} text
 * @param {string} name
 * @param {string} exported
 */
async function exportOf(text, name, exported) {
  const source = new Blob([text, `\n//# sourceURL=${name}`], { type: "text/javascript" });
  const reader = new /** @type {any} */ (globalThis).FileReaderSync();
  try {
    // The same kind of address as this worker's own, which is the kind that the browser allows.
    return (
      await import(location.protocol === "data:" ? reader.readAsDataURL(source) : URL.createObjectURL(source))
    )[exported];
  } catch {
    // From a disk, WebKit lets a worker import nothing at all.
    const [statement, listed, lone] = /export ?(?:\{([^}]*)\}|default (\w+));/.exec(text) ?? [""];
    const local = lone ?? new RegExp(`([\\w$]+) as ${exported}`).exec(listed ?? "")?.[1];
    const body = text.replace(statement, "").replaceAll("import.meta.url", JSON.stringify(ORIGIN));
    return new Function(`"use strict"; return (async () => {${body}\nreturn ${local};})()`)();
  }
}

/** @param {Record<string, string>} parts */
async function start(parts) {
  /** @type {(name: string, exported: string) => Promise<any>} */
  const fromModule = async (name, exported) => exportOf(await inflated(parts[name]).text(), name, exported);
  globalThis.fetch = async (address) => {
    const name = String(address).slice(ORIGIN.length);
    if (!Object.hasOwn(parts, name)) throw new TypeError(`${name} is not in this file.`);
    return new Response(await inflated(parts[name]).arrayBuffer(), {
      headers: { "Content-Type": "application/wasm" },
    });
  };
  // Pyodide would wait for ever where WebAssembly is forbidden.
  await WebAssembly.compile(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]));
  const failed = new Promise((_, reject) => {
    const warn = console.warn;
    console.warn = (...said) =>
      /wasm instantiation failed/i.test(`${said}`)
        ? reject(new Error("Its WebAssembly is too old."))
        : warn(...said);
  });
  const [loadPyodide, createPyodideModule, lockFileContents] = await Promise.all([
    fromModule("pyodide.mjs", "loadPyodide"),
    fromModule("pyodide.asm.mjs", "default"),
    inflated(parts["pyodide-lock.json"]).text(),
  ]);
  const python = await Promise.race([
    failed,
    loadPyodide({ indexURL: ORIGIN, createPyodideModule, lockFileContents }),
  ]);
  python.FS.writeFile("/packages.zip", new Uint8Array(await inflated(parts["packages.zip"]).arrayBuffer()));
  respond = python.runPython(START);
  python.FS.writeFile(`${PACKAGES}/vcmcc/web/plotly.min.js.gz`, decoded(parts.plotly));
  python.FS.writeFile(`${PACKAGES}/vcmcc/web/font.gz`, decoded(parts.font));
}

addEventListener("message", async ({ data }) => {
  try {
    postMessage(
      data.parts ? { text: await start(data.parts) } : { text: respond(data.name, data.body, data.query) },
    );
  } catch (error) {
    postMessage({ failure: `${error}`.trim().split("\n").at(-1) });
  }
});
