/** Writes custom-elements.json and what is made from it. With --check it only says whether those are current. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { analyze } from './analyze.mjs';
import { frameworkSources } from './frameworks/sources.mjs';
import { referencePage } from './reference.mjs';

const formatted = async (filepath, text) => format(text, { ...(await resolveConfig(filepath)), filepath });

const manifest = analyze();
const outputs = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/elements.md': await formatted('docs/elements.md', referencePage(manifest)),
};
for (const [path, text] of Object.entries(frameworkSources(manifest))) outputs[path] = await formatted(path, text);

for (const [path, text] of Object.entries(outputs)) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run "npm run manifest".`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`Wrote ${path}`);
  }
}
