export const THEMES = { system: 'As the system', light: 'Light', dark: 'Dark' };
export type ThemeName = keyof typeof THEMES;

const KEY = 'aurigent-validator theme';

/** Kept in localStorage and not with the other settings, because it must be known before the first paint. */
class Theme {
  #name = $state<ThemeName>('system');

  restore(): void {
    try {
      const stored = localStorage.getItem(KEY);
      if (stored === 'light' || stored === 'dark') this.#apply(stored);
    } catch {
      // Storage is blocked, so the system's theme applies.
    }
  }

  get name(): ThemeName {
    return this.#name;
  }

  set name(name: ThemeName) {
    this.#apply(name);
    try {
      localStorage.setItem(KEY, name);
    } catch {
      // Storage is blocked, so the choice lasts for this visit.
    }
  }

  #apply(name: ThemeName): void {
    this.#name = document.documentElement.dataset.theme = name;
  }
}

export const theme = new Theme();
