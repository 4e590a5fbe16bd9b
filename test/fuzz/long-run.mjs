/** Usage: npm run test:fuzz -- [sessions] [seed] */
import { playSessions } from './random-user.mjs';

const [sessions = 500, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
console.log(`Playing ${sessions} sessions with the seed ${seed}.`);
await playSessions({ seed, sessions, steps: 150 });
console.log('All is well.');
