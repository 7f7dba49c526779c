// A static server on loopback, for the pages that tests open.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve, sep } from 'node:path';
import { transformWithOxc } from 'vite';

export const ROOT = resolve(import.meta.dirname, '../..');
/** The build under test. */
export const DIST = resolve(process.env.GL1X_DIST ?? join(ROOT, 'dist'));

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** A file's bytes. As in TypeScript, `name.js` may stand for `name.ts`. */
async function load(file: string) {
  return readFile(file).catch(async () => {
    const source = file.replace(/\.js$/, '.ts');
    return (await transformWithOxc(await readFile(source, 'utf8'), source)).code;
  });
}

/** Serves each folder under its URL prefix, such as `{ '/dist/': DIST }`, on a free port. The first match wins. */
export async function serve(folders: Record<string, string>) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url!, 'http://localhost').pathname).replace(/\/$/, '/index.html');
      const [prefix, folder] = Object.entries(folders).find(([prefix]) => path.startsWith(prefix))!;
      const file = join(resolve(folder), path.slice(prefix.length));
      if (!file.startsWith(resolve(folder) + sep)) throw new Error('outside the folder');
      const body = await load(file);
      response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' }).end(body);
    } catch (error) {
      response.writeHead(404, { 'content-type': 'text/plain' }).end(String(error));
    }
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
