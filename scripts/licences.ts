import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

export const LICENCES_FILE = 'licenses.txt';

const PACKAGE_FOLDER = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/;

/**
 * Vite's `build.license` sees only the modules of the main bundle. `gather` finds the packages behind fonts, and behind
 * workers if their builds are given it too, and `append` adds those that the file lacks.
 */
export function otherLicences(): { gather(): Plugin; append: Plugin } {
  const folders = new Set<string>();
  let file = '';
  let isWritten = false;
  return {
    gather: () => ({
      name: 'gather-licences',
      generateBundle(_, bundle) {
        for (const output of Object.values(bundle)) {
          for (const source of output.type === 'chunk' ? output.moduleIds : output.originalFileNames) {
            const folder = PACKAGE_FOLDER.exec(source.replaceAll('\\', '/'))?.[0];
            if (folder) folders.add(resolve(folder));
          }
        }
      },
    }),
    append: {
      name: 'append-licences',
      apply: 'build',
      configResolved: ({ root, build }) => void (file = resolve(root, build.outDir, LICENCES_FILE)),
      writeBundle: () => void (isWritten = true),
      // The service worker is built last of all.
      closeBundle: {
        order: 'post',
        sequential: true,
        handler() {
          // This hook runs after a failed build too, and an error of its own would hide the real one.
          if (!isWritten) return;
          for (const folder of [...folders].sort()) appendNotice(file, folder);
        },
      },
    },
  };
}

function appendNotice(file: string, folder: string): void {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const heading = `\n## ${name} - ${version}`;
  if (readFileSync(file, 'utf8').includes(heading)) return;
  const text = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  if (!text) throw new Error(`${name} is bundled, but has no licence file.`);
  appendFileSync(file, `${heading} (${license})\n\n${readFileSync(join(folder, text), 'utf8').trim()}\n`);
}
