import type { Runtime } from '../runtime.ts';

type Factory = (rt: Runtime, links: readonly unknown[]) => unknown;

/** What all generated code can use. As constants of its closure, V8 builds them into the machine code. */
const PRELUDE =
  '"use strict";const rt=runtime,{bytes,view}=rt.memory,{addresses}=rt.scalars,{warn,stack}=rt,{fround,abs,imul,floor,trunc}=Math;';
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

  /** Makes a function from its source. JavaScript parses the same source only once. */
  build<Made>(rt: Runtime, functionSource: string): Made {
    const source = this.wrap(functionSource);
    let factory = factories.get(source);
    if (!factory) {
      if (factories.size >= MOST_FACTORIES) factories.clear();
      factories.set(source, (factory = makeFactory(source)));
    }
    return factory(rt, this.values) as Made;
  }

  /** Like `build`, for code that must be fast: V8 specialises a function only if it has a single closure. */
  buildUnique<Made>(rt: Runtime, functionSource: string): Made {
    return makeFactory(`${this.wrap(functionSource)}//${uniqueCount++}`)(rt, this.values) as Made;
  }

  private wrap(functionSource: string): string {
    return `${PRELUDE}${this.values.map((_, i) => `const f${i}=links[${i}];`).join('')}\nreturn(${functionSource})`;
  }
}

function makeFactory(source: string): Factory {
  return new Function('runtime', 'links', source) as Factory;
}
