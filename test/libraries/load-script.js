/** Runs a package's classic script in a window. */
export function loadScript(path, { document } = window) {
  return new Promise((onload, onerror) => {
    const script = { src: `/node_modules/${path}`, onload, onerror };
    document.head.append(Object.assign(document.createElement('script'), script));
  });
}
