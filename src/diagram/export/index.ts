export { makeImage, makeImageData } from './image-export.js';
export { makeSvg } from './svg-export.js';
