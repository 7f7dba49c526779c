import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const here = (path: string) => join(import.meta.dirname, path);
const read = (path: string) => readFileSync(here(path), 'utf8');

/** Files that the site carries without bundling them. The script-tag page also opens straight from the checkout. */
const VERBATIM: Record<string, () => string> = {
  'script-tag.html': () => read('script-tag.html').replace('../dist/', ''),
  'gl1x.global.js': () => read('../dist/gl1x.global.js').replace(/\/\/# sourceMappingURL=.*/, ''),
  'THIRD-PARTY-LICENSES.md': () => read('../dist/THIRD-PARTY-LICENSES.md'),
};

const verbatim: Plugin = {
  name: 'verbatim',
  configureServer({ middlewares }) {
    middlewares.use(({ url = '' }, response, next) => {
      const name = url.slice(1);
      if (!Object.hasOwn(VERBATIM, name)) return next();
      response.setHeader('content-type', name.endsWith('.html') ? 'text/html' : 'text/javascript');
      response.end(VERBATIM[name]());
    });
  },
  generateBundle() {
    for (const [fileName, source] of Object.entries(VERBATIM)) {
      this.emitFile({ type: 'asset', fileName, source: source() });
    }
  },
};

/** Sets each page, a title and its content, in the layout that they share. */
const layout: Plugin = {
  name: 'layout',
  transformIndexHtml: {
    order: 'pre',
    handler(page, { path }) {
      const [title] = /<title>.*<\/title>/.exec(page)!;
      return read('common/layout.html')
        .replace('<!-- title -->', title)
        .replace(`href=".${path}"`, '$& aria-current="page"')
        .replace('<!-- content -->', () => page.replace(title, ''));
    },
  },
};

const pages = readdirSync(here('.')).filter((name) => name.endsWith('.html') && !(name in VERBATIM));

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [layout, verbatim],
  build: {
    outDir: '../site',
    emptyOutDir: true,
    license: { fileName: 'SITE-LICENSES.md' },
    chunkSizeWarningLimit: 700,
    rolldownOptions: { input: pages.map(here) },
  },
});
