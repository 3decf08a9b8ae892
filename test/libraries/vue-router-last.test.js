import '../../src/index.js';

const { routerContract } = await import('./router-contract.js');

describe('Vue Router, started after the package is imported', routerContract);
