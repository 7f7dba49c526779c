// The README's examples, exactly as they are printed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
const firstBlock = (language: string) => readme.match(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm'))![1];

export const SCRIPT_TAG_EXAMPLE = firstBlock('html');
export const MODULE_EXAMPLE = firstBlock('js');
