import type { Plugin } from 'vite';

/**
 * Keeps all shared code out of a worker's entry file. Safari evaluates that file again when a chunk imports from it,
 * which would start a second machine and give the chunk classes of its own.
 */
export function loneEntry(): Plugin {
  return {
    name: 'lone-entry',
    outputOptions: (options) => ({
      ...options,
      codeSplitting: {
        groups: [
          {
            debugName: 'engine',
            name: (id, graph) => (graph.getModuleInfo(id)?.isEntry ? null : 'engine'),
            tags: ['$initial'],
          },
        ],
      },
    }),
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === 'chunk' && chunk.isEntry && chunk.exports.length > 0)
          this.error(`${chunk.fileName} is a worker's entry, and must not hold code that its chunks import.`);
      }
    },
  };
}
