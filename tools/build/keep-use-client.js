const directive = 'use client';

/** Rollup drops a module's directives. This puts back the one by which React's server knows a client module. */
export function keepUseClient() {
  const clientModules = new Set();
  return {
    name: 'keep-use-client',
    moduleParsed({ id, ast }) {
      if (ast.body.some((node) => node.directive === directive)) clientModules.add(id);
    },
    onLog: (level, { code, message }) => !(code === 'MODULE_LEVEL_DIRECTIVE' && message.includes(directive)),
    banner: ({ facadeModuleId }) => (clientModules.has(facadeModuleId) ? `'${directive}';` : ''),
  };
}
