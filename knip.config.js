export default {
  // Knip finds the other entry points in package.json. These are loaded by a page, or by a path in a string.
  entry: [
    'src/{cdn,lazy-script}.ts',
    'demo/{main,playground/playground,sections/*,trips/main}.js',
    // Like the sections, these are handed over as whole modules, and Knip cannot see their exports being read.
    'demo/inbox/{inbox,features/*}.js',
    'demo/server/public/confirms.js',
    'test/**/*.test.js',
    'test/{frameworks,ssr}/prepare.js',
    'tools/bench/page/scenes.js',
    'tools/runner/{node-reporter,print-totals}.js',
    'test/**/hidden-features.check.js',
    'tools/compat/fallbacks.config.js',
    'web-test-runner.config.mjs',
  ],
  // Left out is what has dependencies of its own: the apps, and the benchmark's peers.
  project: [
    '{src,test,tools,demo}/**/*.{js,ts}',
    '!demo/{angular,react,svelte,vue}/**',
    '!test/package/app/**',
    '!test/ssr/{next,nuxt,sveltekit}/**',
    '!tools/bench/{contenders/*,page/content.js,page/events.js,page/growth.js}',
  ],
  // Tests reach these by their paths in node_modules.
  ignoreDependencies: [
    '@arethetypeswrong/cli',
    '@hotwired/turbo',
    'bootstrap',
    'flatpickr',
    'htmx.org',
    'notyf',
    'publint',
    'sweetalert2',
    'tom-select',
    'vue-router',
  ],
};
