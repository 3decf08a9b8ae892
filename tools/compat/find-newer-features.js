import { relative } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { cssOptions } from '../build/minify-templates.js';
import { featuresOfCss } from './css-features.js';
import { ScriptFeatures } from './script-features.js';
import { browsersWithout } from './support.js';

/** The text of a string or a template, with `filler` in place of each interpolation. */
function textOf(node, filler) {
  if (!ts.isTemplateExpression(node)) return node.text;
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join(filler);
}

function cssFeaturesOf(node) {
  if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return [];
  // The build flattens and prefixes a `css` template, so what counts is its output.
  if (node.parent.tag?.text === 'css') return featuresOfCss(transformSync(textOf(node, ''), cssOptions).code);
  return featuresOfCss(textOf(node, '_'));
}

/** Whether a node leaves nothing in the built code. A class's `extends` does, though it is parsed as a type. */
function isErased(node) {
  const isType = ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
  return isType || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node) || ts.isModuleDeclaration(node);
}

/**
 * The features in a TypeScript project that some supported browser lacks.
 * @returns {Map<string, string>} Where each is first used, by its id.
 */
export function findNewerFeatures(configPath) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(configPath, {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const scriptFeatures = new ScriptFeatures(program);
  const found = new Map();
  const visit = (node) => {
    if (isErased(node)) return;
    for (const id of [...scriptFeatures.of(node), ...cssFeaturesOf(node)]) {
      if (found.has(id) || browsersWithout(id).length === 0) continue;
      const file = node.getSourceFile();
      found.set(id, `${relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`);
    }
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));
  return found;
}
