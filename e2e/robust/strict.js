import { draw } from './draw.js';

document.querySelector('output').textContent = draw(document.querySelector('canvas'));
