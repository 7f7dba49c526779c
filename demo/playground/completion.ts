import { completeFromList, ifNotIn, type CompletionSource } from '@codemirror/autocomplete';
import { javascriptLanguage } from '@codemirror/lang-javascript';

async function loadNames(): Promise<CompletionSource> {
  const modules: object[] = await Promise.all([import('gl1x'), import('gl1x/glu'), import('gl1x/glut')]);
  return completeFromList(
    modules
      .flatMap((exported) => Object.entries(exported))
      .map(([label, value]) => ({ label, type: typeof value === 'function' ? 'function' : 'constant' })),
  );
}

let names: Promise<CompletionSource> | undefined;

/** Offers every name that gl1x exports. They are fetched at the first keystroke. */
export const completeGlNames = javascriptLanguage.data.of({
  autocomplete: ifNotIn(['LineComment', 'BlockComment', 'String', 'PropertyName'], async (context) =>
    (await (names ??= loadNames()))(context),
  ),
});
