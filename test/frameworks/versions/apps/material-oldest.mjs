import 'zone.js';
import { startMaterial } from './material.mjs';
import { provideAnimations } from '@angular/platform-browser/animations';

startMaterial([provideAnimations()]);
