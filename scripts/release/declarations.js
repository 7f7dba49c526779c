// Reads declaration files with TypeScript's compiler.
import ts from 'typescript';

const { Alias, Type } = ts.SymbolFlags;

/** @param {string[]} paths */
export function readDeclarations(paths) {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();

  return {
    /**
     * The symbol behind each name that a file exports, which is the same wherever it is exported again. A file that is
     * not there exports nothing.
     * @type {(path: string) => Map<string, ts.Symbol>}
     */
    exportsOf(path) {
      const source = program.getSourceFile(path);
      const module = source && checker.getSymbolAtLocation(source);
      const symbols = module ? checker.getExportsOfModule(module) : [];
      return new Map(
        symbols.map((symbol) => [symbol.name, symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol]),
      );
    },

    /**
     * The public members of a type, but for those that it has from the language, as a tuple does.
     * @type {(symbol: ts.Symbol) => string[] | undefined}
     */
    membersOf(symbol) {
      if (!(symbol.flags & Type)) return undefined;
      /** @type {(declaration: ts.Declaration) => boolean} */
      const isPublic = (declaration) =>
        !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
        !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
      return checker
        .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
        .filter(({ name, declarations }) => !name.startsWith('#') && declarations?.some(isPublic))
        .map(({ name }) => name);
    },
  };
}
