export { type LaneOptions, laneTemplates } from './lane-templates.js';
