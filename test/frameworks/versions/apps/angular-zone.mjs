import 'zone.js';
import './angular.mjs';
