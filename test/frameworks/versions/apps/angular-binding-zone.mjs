import 'zone.js';
import './angular-binding.mjs';
