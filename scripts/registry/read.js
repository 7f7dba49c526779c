// Reads Khronos's registry of OpenGL, gl.xml.
import { existsSync, readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';

const PATH = '/usr/share/khronos-api/gl.xml';

/**
 * @typedef {import('@xmldom/xmldom').Element} Element
 * @typedef {{ name: string, type: string, isConst: boolean, pointers: number, length: number }} Declaration
 *   `const GLfloat *v` has the type GLfloat and one pointer. `length` is 0 unless it points to a fixed number of values.
 * @typedef {{ result: Declaration, parameters: Declaration[], alias?: string }} Command
 * @typedef {object} Registry
 * @property {Map<string, string>} constants Each value as C writes it.
 * @property {Map<string, Command>} commands
 * @property {Map<string, string[]>} features The constants and commands of each version and extension.
 */

/**
 * The children of `parents` with a tag, but for those that hold only in another API.
 * @type {(parents: Element[], tag: string) => Element[]}
 */
const children = (parents, tag) =>
  parents
    .flatMap((parent) => [...parent.childNodes])
    .filter((child) => child.nodeName === tag && (tag === 'feature' || (child.getAttribute('api') ?? 'gl') === 'gl'));

/** @type {(element: Element) => string} */
const nameOf = (element) => element.getAttribute('name');

/** @type {(element: Element) => Declaration} */
function readDeclaration(element) {
  return {
    name: children([element], 'name')[0].textContent,
    type: children([element], 'ptype')[0]?.textContent ?? 'void',
    isConst: element.textContent.startsWith('const '),
    pointers: element.textContent.split('*').length - 1,
    length: Number(element.getAttribute('len')) || 0,
  };
}

/** @type {(element: Element) => [string, Command]} */
function readCommand(element) {
  const [result] = children([element], 'proto').map(readDeclaration);
  const [alias] = children([element], 'alias').map(nameOf);
  return [result.name, { result, parameters: children([element], 'param').map(readDeclaration), alias }];
}

/** @type {(element: Element) => [string, string[]]} */
function readFeature(element) {
  const required = children([element], 'require');
  return [nameOf(element), [...children(required, 'enum'), ...children(required, 'command')].map(nameOf)];
}

/** @returns {Registry} */
export function readRegistry() {
  if (!existsSync(PATH)) throw new Error(`There is no ${PATH}. On Debian: sudo apt-get install khronos-api`);
  // Unlike readFileSync, a TextDecoder drops the byte order mark.
  const root = [
    new DOMParser().parseFromString(new TextDecoder().decode(readFileSync(PATH)), 'text/xml').documentElement,
  ];
  const constants = children(children(root, 'enums'), 'enum');
  const features = [...children(root, 'feature'), ...children(children(root, 'extensions'), 'extension')];
  return {
    constants: new Map(constants.map((element) => [nameOf(element), element.getAttribute('value')])),
    commands: new Map(children(children(root, 'commands'), 'command').map(readCommand)),
    features: new Map(features.map(readFeature)),
  };
}
