// Otherwise Next takes the checkout, with its own lock file and packages, for the app's root.
export default { turbopack: { root: import.meta.dirname } };
