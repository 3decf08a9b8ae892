import './vue-app.js';

const { routerContract } = await import('./router-contract.js');

describe('Vue Router, started before the package is imported', routerContract);
