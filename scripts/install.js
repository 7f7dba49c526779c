// Installs what is missing: npm's packages and, with --system, those of system-packages.js (with --optional, all).
// It runs before node_modules exists, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { SYSTEM_PACKAGES } from './system-packages.js';

/** @type {(command: string, env?: NodeJS.ProcessEnv) => boolean} */
const run = (command, env) =>
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, ...env } }).status === 0;

/** @type {(path: string) => any} */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

/** @type {(command: string) => boolean} */
const onPath = (command) => (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, command)));

/** @param {string} message */
function giveUp(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

function installNpmPackages() {
  const locked = readJson('package-lock.json').packages;
  const isCurrent = (/** @type {string} */ name) =>
    readJson(`node_modules/${name}/package.json`).version === locked[`node_modules/${name}`].version;
  if (Object.keys(locked[''].devDependencies).every(isCurrent)) return;
  // No package here needs an install script, and whoever called this builds next.
  if (!run('npm ci --include=dev --ignore-scripts --no-audit --no-fund')) {
    giveUp("Could not install npm's packages. Run `npm ci` when the registry can be reached.");
  }
}

/** @param {string} provides */
async function isPresent(provides) {
  if (isAbsolute(provides)) return existsSync(provides);
  if (provides.includes('.so')) {
    const ldconfig = onPath('ldconfig') ? 'ldconfig' : '/sbin/ldconfig';
    return Boolean(spawnSync(ldconfig, ['-p'], { encoding: 'utf8' }).stdout?.includes(`${provides} `));
  }
  if (onPath(provides)) return true;
  if (provides !== 'chromium') return false;
  const { chromium } = await import('@playwright/test');
  return existsSync(process.env.CHROMIUM ?? chromium.executablePath());
}

async function missingPackages() {
  const wanted = SYSTEM_PACKAGES.filter(({ optional }) => !optional || process.argv.includes('--optional'));
  const present = await Promise.all(wanted.map(({ provides }) => isPresent(provides)));
  return wanted.filter((_, row) => !present[row]);
}

async function installSystemPackages() {
  let missing = await missingPackages();
  const aptInstall = () => `apt-get install -y --no-install-recommends ${missing.map((row) => row.debian).join(' ')}`;

  if (missing.length && onPath('apt-get')) {
    const sudo = process.getuid?.() === 0 ? '' : `sudo ${process.stdin.isTTY ? '' : '-n '}`;
    console.log(`The tests need system packages: ${sudo}${aptInstall()}`);
    run(`${sudo}apt-get update -qq`);
    run(`${sudo}${aptInstall()}`, { DEBIAN_FRONTEND: 'noninteractive' });
    missing = await missingPackages();
  }
  if (missing.some((row) => row.debian === 'chromium')) {
    run('npx playwright install chromium');
    missing = await missingPackages();
  }
  if (missing.length) {
    const list = missing.map(({ provides, purpose }) => `  ${provides}, which ${purpose}\n`).join('');
    giveUp(`The tests need these, and they could not be installed:\n${list}On Debian: sudo ${aptInstall()}`);
  }
}

installNpmPackages();
if (process.argv.includes('--system')) await installSystemPackages();
