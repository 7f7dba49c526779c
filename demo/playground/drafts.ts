// Edits are kept in the browser, one draft for each starting point. Where storage is refused, they last for the visit.
const visit = new Map<string, string>();
const keyOf = (name: string) => `gl1x playground: ${name}`;

export function loadDraft(name: string): string | undefined {
  try {
    return visit.get(name) ?? localStorage.getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a draft, and returns whether it will outlast the visit. */
export function saveDraft(name: string, text: string): boolean {
  visit.set(name, text);
  try {
    localStorage.setItem(keyOf(name), text);
    return true;
  } catch {
    return false;
  }
}
