export { Curve, LinkAdjusting, Routing } from './enumerations.js';
export { Link } from './link.js';
export { Router } from './router.js';
export { AvoidsLinksRouter } from './routers/avoids-links-router.js';
export { AvoidsNodesRouter } from './routers/avoids-nodes-router.js';
export { LinkLabelRouter } from './routers/link-label-router.js';
export { PositionArray } from './routers/position-array.js';
