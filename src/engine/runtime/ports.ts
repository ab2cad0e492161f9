import type { Runtime } from './runtime.ts';

export function inputPort({ host }: Runtime, port: number): number {
  return (host.ports?.input(port) ?? 0) & 0xff;
}

export function outputPort({ host }: Runtime, port: number, value: number): void {
  host.ports?.output(port, value);
}
