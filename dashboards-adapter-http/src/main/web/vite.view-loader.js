import { readFileSync } from 'node:fs';

export const VIEW_ENTRY = 'dashboard-view';

/** Writes `dashboard-view.js`, whose name never changes, with the hashed name of the chunk that it loads. */
export function viewLoader() {
  return {
    name: 'view-loader',
    generateBundle(_, bundle) {
      const entry = Object.values(bundle).find(({ isEntry, name }) => isEntry && name === VIEW_ENTRY);
      const source = readFileSync('src/embed/loader.js', 'utf8').replace('__ENTRY__', entry.fileName);
      this.emitFile({ type: 'asset', fileName: `${VIEW_ENTRY}.js`, source });
    },
  };
}
