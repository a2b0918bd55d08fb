import { dirname, join, resolve } from 'node:path';
import { writePages } from '../manual/pages.js';
import { PROJECT } from '../manual/paths.js';

/** Writes the pages again when a file of the manual changes. */
export const watchManual = {
  name: 'watch-manual',
  configureServer({ watcher, config }) {
    const folders = [resolve(PROJECT), resolve(PROJECT, 'docs')];
    watcher.add(['README.md', 'CONTRIBUTING.md', 'docs'].map((path) => join(PROJECT, path)));
    watcher.on('change', (path) => {
      if (!folders.includes(dirname(path))) return;
      try {
        writePages();
      } catch (error) {
        config.logger.error(error.message);
      }
    });
  },
};
