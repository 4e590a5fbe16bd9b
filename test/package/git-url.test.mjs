import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Consumer, itDrawsInEveryWay, ROOT, run } from './consumer.mjs';

describe('a git URL', () => {
  const consumer = new Consumer();

  // The repository is made from the working tree, so that changes are tested before they are committed.
  before(() => {
    const repository = join(consumer.scratch, 'repository');
    const files = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z').split('\0');
    for (const file of files.filter((each) => each && existsSync(join(ROOT, each)))) {
      cpSync(join(ROOT, file), join(repository, file));
    }
    run(repository, 'git', 'init');
    run(repository, 'git', 'add', '.');
    run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
    consumer.install(`git+${pathToFileURL(repository)}`);
  });

  describe('in a browser', () => itDrawsInEveryWay(consumer));
});
