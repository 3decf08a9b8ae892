import { startMaterial } from './material.mjs';

startMaterial();
