// Writes the directives of `awaitable-popup/angular/directives` in the partially compiled form of an Angular library,
// which an app's own Angular links. Angular's compiler is not used, because the one for Angular 18 needs an older
// TypeScript, and because a decorator cannot take its inputs from the list of settings.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transform } from 'esbuild';

const sourcePath = 'src/frameworks/angular-directives.ts';
const typesPath = 'dist/frameworks/angular-directives.d.ts';

/** An app can link a library that was compiled for its own version of Angular, or for an older one. */
const oldestAngular = '18.0.0';

async function readSettingNames() {
  const { code } = await transform(readFileSync('src/shared/settings/settings.ts', 'utf8'), { loader: 'ts' });
  const { settingNames } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return settingNames;
}

/** `settings` are inputs that the class does not declare itself. */
async function readDirectives() {
  const settings = await readSettingNames();
  return [
    {
      name: 'PopupDirective',
      selector: 'app-popup, [appPopup]',
      settings,
      inputs: [...settings, 'keepMounted'],
      outputs: ['openChange'],
    },
    { name: 'PopupContentDirective', selector: 'ng-template[popupContent]', settings: [], inputs: [], outputs: [] },
  ];
}

const objectOf = (names, valueFor = (name) => name) =>
  JSON.stringify(Object.fromEntries(names.map((name) => [name, valueFor(name)])));

function codeFor({ name, selector, inputs, outputs }) {
  const common = `minVersion: '${oldestAngular}', version: '${oldestAngular}', ngImport: ng, type: ${name}`;
  return `
${name}.ɵfac = ng.ɵɵngDeclareFactory({ ${common}, deps: [], target: ng.ɵɵFactoryTarget.Directive });
${name}.ɵdir = ng.ɵɵngDeclareDirective({
  ${common},
  isStandalone: true,
  selector: '${selector}',
  inputs: ${objectOf(inputs)},
  outputs: ${objectOf(outputs)},
  usesOnChanges: ${inputs.length > 0},
});`;
}

function typesFor({ name, selector, settings, inputs, outputs }) {
  const inputTypes = objectOf(inputs, (alias) => ({ alias, required: false }));
  return [
    ...settings.map((setting) => `${setting}: PopupInput<'${setting}'>;`),
    `static ɵfac: ng.ɵɵFactoryDeclaration<${name}, never>;`,
    `static ɵdir: ng.ɵɵDirectiveDeclaration<${name}, '${selector}', never, ${inputTypes}, ${objectOf(outputs)}, never, never, true, never>;`,
  ];
}

/** The Rollup plugin that adds the declarations to the module. */
export function declareDirectives() {
  return {
    name: 'declare-directives',
    async transform(code, id) {
      if (resolve(id) !== resolve(sourcePath)) return null;
      return { code: code + (await readDirectives()).map(codeFor).join('\n'), map: null };
    },
  };
}

/** Adds the same to the types that tsc has just written. Angular checks an app's templates against those. */
export async function declareDirectiveTypes() {
  let types = readFileSync(typesPath, 'utf8');
  for (const directive of await readDirectives()) {
    const classStart = new RegExp(`^export declare class ${directive.name} .*\\{$`, 'm');
    if (!classStart.test(types)) throw new Error(`${typesPath} has no class ${directive.name}.`);
    types = types.replace(classStart, (start) => [start, ...typesFor(directive)].join('\n    '));
  }
  writeFileSync(typesPath, types);
}
