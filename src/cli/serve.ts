/** `basic80 serve`: the built page, for this computer only. */
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { POLICY_HEADER, SERVED_POLICY } from '../hosting/policy.ts';
import { parseNumber, parseStrictly } from './arguments.ts';
import { aboutFile } from './host-files.ts';
import { causeOf, CommandError, isSystemError } from './report.ts';

const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = '8080';
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.webmanifest': 'application/manifest+json',
};

/** Files by their path in an address. No request ever reaches the disk. */
type Site = Map<string, Buffer>;

export async function serve(args: string[]): Promise<void> {
  const { values } = parseStrictly({
    args,
    options: { port: { type: 'string', default: process.env.PORT || DEFAULT_PORT } },
  });
  const port = parseNumber('--port', values.port, 0xffff);
  // This runs from lib/, which stands beside dist/.
  const folder = join(fileURLToPath(import.meta.url), '..', '..', 'dist');
  const site: Site = new Map(aboutFile(folder, () => filesBelow(folder, '/')));
  const server = createServer((request, response) => answer(site, request, response));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (!isSystemError(error)) throw error;
    // The browser keeps drives by port, so moving to a free one unasked would seem to lose them.
    throw new CommandError(`Port ${port} cannot be used: ${causeOf(error)}. Choose another with --port N.`);
  }
  process.stdout.write(`BASIC-80 is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\n`);
}

function filesBelow(folder: string, path: string): [string, Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const place = join(folder, entry.name);
    if (entry.isDirectory()) return filesBelow(place, `${path}${entry.name}/`);
    return entry.isFile() ? [[path + entry.name, readFileSync(place)]] : [];
  });
}

function answer(site: Site, { method, url = '/' }: IncomingMessage, response: ServerResponse): void {
  const path = url.split('?', 1)[0].replace(/^\/$/, '/index.html');
  const body = site.get(path);
  if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  else if (!body) response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
  else {
    response.writeHead(200, {
      'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': body.length,
      'Cache-Control': 'no-cache',
      [POLICY_HEADER]: SERVED_POLICY,
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(body);
  }
}
