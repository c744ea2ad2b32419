// Where the views are running: in the app, or in one file. Only the address and the answering of calls differ.

export const host = {
  /** In a file, the address is what follows the #, and the file's own header leads to each section. */
  inFile: false,
  /** Whether any call can be answered. Otherwise only those that were recorded in the file can. */
  python: true,
  /** @type {(call: string, request: object) => boolean} Whether this call can be answered. */
  holds: () => true,
};
