import { draw } from './draw.js';

onmessage = ({ data: canvas }) => postMessage(draw(canvas));
