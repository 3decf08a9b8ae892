import { Window } from 'happy-dom';
import { testIn } from './scenario.js';

const errors = [];
const window = new Window({ url: 'http://localhost/' });
window.addEventListener('error', (event) => errors.push(event.error));
await testIn(window, errors);
