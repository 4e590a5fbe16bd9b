import { serve } from './static-server.mjs';

const { url } = await serve('.', { port: Number(process.env.PORT ?? 8000), home: '/demo/' });
console.log(`The demo is at ${url}/demo/`);
