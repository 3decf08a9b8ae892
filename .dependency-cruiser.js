/** The folders of src/ that each one builds on. It may also import whatever those may. */
const buildsOn = {
  platform: [],
  shared: ['platform'],
  core: ['shared'],
  'features/anchor': ['core'],
  'features/drawer': ['core'],
  'features/modeless': ['core'],
  'features/history': ['core'],
  'features/guests': ['core'],
  'features/drag': ['features/drawer', 'features/modeless'],
  ui: ['shared'],
  task: ['shared'],
  toast: ['ui', 'task'],
  fields: ['ui'],
  loader: ['core', 'ui', 'task'],
  dialogs: ['core', 'fields', 'loader'],
  menu: ['core', 'ui', 'features/drawer'],
  pages: ['core', 'ui'],
  html: ['dialogs', 'toast'],
  lazy: ['dialogs', 'menu', 'toast', 'html'],
  mvvm: ['shared'],
  testing: ['mvvm', 'task'],
  services: ['mvvm', 'dialogs', 'menu', 'toast', 'pages'],
  frameworks: ['mvvm', 'core'],
};

/** What a folder may import beyond that. */
const exceptions = {
  // The fakes check a call with the same readers as the real functions. A package test shows that none needs a DOM.
  testing: ['(ui|dialogs|fields|loader|menu|toast|pages)/', 'features/[^/]+/(settings|read-)'],
  // It imports the entry points of the features that a popup asks for.
  lazy: ['[^/]+\\.ts$'],
  // `PopupOutlet` registers the tags with every feature.
  frameworks: ['features/define-all'],
};

/** These describe the whole package to TypeScript, so they may import types from anywhere. Types add nothing to a bundle. */
const mayImportAnyType = '^src/(mvvm/|testing/|shared/(popup-controller|exports))';

const reachableFrom = (folder) => [folder, ...buildsOn[folder].flatMap(reachableFrom)];

function rulesFor(folder) {
  const allowed = [...new Set(reachableFrom(folder))].map((name) => `${name}/`).concat(exceptions[folder] ?? []);
  const rule = { name: `what-${folder.replace('/', '-')}-may-import`, severity: 'error' };
  const to = { path: '^src/', pathNot: `^src/(${allowed.join('|')})` };
  return [
    { ...rule, from: { path: `^src/${folder}/`, pathNot: mayImportAnyType }, to },
    { ...rule, from: { path: `^src/${folder}/` }, to: { ...to, dependencyTypesNot: ['type-only'] } },
  ];
}

export default {
  forbidden: [
    ...Object.keys(buildsOn).flatMap(rulesFor),
    {
      name: 'add-the-folder-to-buildsOn',
      severity: 'error',
      from: { path: '^src/.+/', pathNot: `^src/(${Object.keys(buildsOn).join('|')})/|^src/features/define-all` },
      to: {},
    },
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    // An import that cannot be followed could hide a circle.
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true, path: '^\\.' } },
  ],
  options: {
    // Counts imports of types too.
    tsPreCompilationDeps: true,
    doNotFollow: 'node_modules',
  },
};
