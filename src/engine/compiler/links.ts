import type { Runtime } from '../runtime/runtime.ts';

type Factory = (rt: Runtime, links: readonly unknown[]) => unknown;

/** What all generated code can use. */
const COMMON = {
  rt: 'runtime',
  bytes: 'runtime.memory.bytes',
  view: 'runtime.memory.view',
  addresses: 'runtime.scalars.addresses',
  stack: 'runtime.stack',
  strings: 'runtime.strings',
  warn: 'runtime.warn',
  fround: 'Math.fround',
  abs: 'Math.abs',
  imul: 'Math.imul',
  floor: 'Math.floor',
  trunc: 'Math.trunc',
};
const WHOLE_NUMBERS = /(?<![\w.]|\de[+-])\d+(?![\w.])/g;
const MOST_FACTORIES = 20_000;
const factories = new Map<string, Factory>();
let uniqueCount = 0;

/** The functions and data that one piece of generated code refers to. */
export class Links {
  private readonly values: unknown[] = [];

  nameOf(value: unknown): string {
    const index = this.values.indexOf(value);
    return `f${index < 0 ? this.values.push(value) - 1 : index}`;
  }

  /**
   * Makes a function or a generator of cold code. Its whole numbers are linked too, so that statements of one shape
   * share a source, which JavaScript parses and warms up only once.
   */
  buildCold<Made>(rt: Runtime, body: string, isGenerator: boolean): Made {
    const shape = body.replace(WHOLE_NUMBERS, (digits) => `f${this.values.push(Number(digits)) - 1}`);
    const source = `return function${isGenerator ? '*' : ''}(){${shape}}`;
    let factory = factories.get(source);
    if (!factory) {
      if (factories.size >= MOST_FACTORIES) factories.clear();
      factories.set(source, (factory = makeFactory(this.declare((name, value) => `${name}=${value}`) + source)));
    }
    return factory(rt, this.values) as Made;
  }

  /**
   * Makes a region's function. V8 builds a closure's constants into its machine code only if no other closure has
   * the same source, and inside nested loops only if they were first copied to locals.
   */
  buildHot<Made>(rt: Runtime, body: string): Made {
    const constants = this.declare((name, value) => `$${name}=${value}`);
    const locals = this.declare((name) => `${name}=$${name}`);
    return makeFactory(`${constants}return function region(pc,address){${locals}${body}}//${uniqueCount++}`)(
      rt,
      this.values,
    ) as Made;
  }

  private declare(binding: (name: string, value: string) => string): string {
    const linked = this.values.map((_, i) => [`f${i}`, `links[${i}]`]);
    return `const ${[...Object.entries(COMMON), ...linked].map(([name, value]) => binding(name, value)).join()};\n`;
  }
}

function makeFactory(source: string): Factory {
  return new Function('runtime', 'links', `"use strict";${source}`) as Factory;
}
