// Rollup cannot split a classic script, and Chromium never fetches a module again once it has failed, even as another
// module's import. So the lazy script and its chunks are built as AMD modules, and this small loader links them. It
// imports each chunk by itself, and can therefore try a failed one again under another URL.

/** Runs in the page. Returns the `define` function for the script's own module, which is named `scriptName`. */
function createLoader(scriptName, folder) {
  // `import()` in a classic script from another origin has no base URL. A module script has no `currentScript`.
  const page = globalThis.document;
  const script = page?.currentScript ?? page?.querySelector('script[src*="awaitable-popup.lazy"]');
  const base = script?.src || page?.baseURI;
  const modules = new Map();
  const failures = new Map();

  async function fetchAndRun(name) {
    const attempt = failures.has(name) ? `?retry=${failures.get(name)}` : '';
    const file = await import(new URL(folder + name + attempt, base).href).catch((error) => {
      failures.set(name, (failures.get(name) ?? 0) + 1);
      throw error;
    });
    const [ids, factory] = file.default((...parts) => (parts.length > 1 ? parts : [[], ...parts]));
    const exports = {};
    factory(...(await Promise.all(ids.map((id) => builtIn(id, exports) ?? load(id)))));
    return exports;
  }

  function load(id) {
    const name = id.split('/').pop();
    if (!modules.has(name)) {
      const loading = fetchAndRun(name);
      modules.set(name, loading);
      loading.catch(() => modules.delete(name));
    }
    return modules.get(name);
  }

  function builtIn(id, exports) {
    return { exports, require: ([chunk], resolve, reject) => load(chunk).then(resolve, reject) }[id];
  }

  return (ids, factory) => {
    const exports = {};
    modules.set(scriptName, exports);
    factory(...ids.map((id) => builtIn(id, exports)));
  };
}

/** Left to itself, Rollup makes a tiny chunk for each combination of features that shares a file of these folders. */
const sharedChunks = {
  base: /[/\\](src[/\\](platform|shared)|node_modules[/\\]lit-html)[/\\]/,
  core: /[/\\](src[/\\]core|node_modules[/\\](lit-element|@lit))[/\\]/,
  ui: /[/\\]src[/\\]ui[/\\]/,
};

function isInScript(id, getModuleInfo) {
  const reached = new Set([id]);
  for (const each of reached) getModuleInfo(each).importers.forEach((importer) => reached.add(importer));
  return [...reached].some((each) => getModuleInfo(each).isEntry);
}

function chooseChunk(id, { getModuleInfo }) {
  if (isInScript(id, getModuleInfo)) return 'script';
  return Object.keys(sharedChunks).find((name) => sharedChunks[name].test(id));
}

/** Rollup's output options for a classic script named `scriptName`, whose chunks are in `folder` beside it. */
export function scriptWithChunks(scriptName, folder) {
  const loader = `(${createLoader})(${JSON.stringify(scriptName)}, ${JSON.stringify(`${folder}/`)})`;
  return {
    format: 'amd',
    amd: { forceJsExtensionForImports: true },
    manualChunks: chooseChunk,
    onlyExplicitManualChunks: true,
    hashCharacters: 'hex',
    entryFileNames: scriptName,
    chunkFileNames: `${folder}/[name]-[hash].min.js`,
    banner: ({ isEntry }) => (isEntry ? '((define) => {' : 'export default (define) =>'),
    footer: ({ isEntry }) => (isEntry ? `})(${loader});` : ''),
  };
}
