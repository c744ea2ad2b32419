// The parts of a file, which travel gzipped in its script elements (export/bundle.py).

/**
 * A part as it lies in the file. One that comes late in it is waited for.
 * @param {string} name
 */
export async function packed(name) {
  if (document.readyState === "loading" && !document.getElementById(name)?.nextSibling)
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  const text = document.getElementById(name)?.textContent;
  if (!text) throw new Error("A part of the file is missing. It may have been cut short on its way.");
  return text;
}

/** @param {string} name */
export async function opened(name) {
  const binary = atob(await packed(name));
  const bytes = new Uint8Array(binary.length);
  for (let j = 0; j < bytes.length; j++) bytes[j] = binary.charCodeAt(j);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip")));
}

/** @param {string} name */
export const unpacked = async (name) => (await opened(name)).text();
