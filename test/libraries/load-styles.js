/** Adds a package's style sheet to the page, for the rest of the test file. */
export function loadStyles(path) {
  return new Promise((onload, onerror) => {
    const link = { rel: 'stylesheet', href: `/node_modules/${path}`, onload, onerror };
    document.head.append(Object.assign(document.createElement('link'), link));
  });
}
