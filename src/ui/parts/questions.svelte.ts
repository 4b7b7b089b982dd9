export interface Question<Answer extends string = string> {
  title: string;
  text: string;
  /** Cancel is always offered too. */
  choices: { answer: Answer; label: string; style?: 'primary' | 'danger' }[];
}

export const questions = new (class {
  current = $state.raw<Question & { close: (answer: string | undefined) => void }>();
})();

/** Asks in a modal dialog. Undefined means that the user cancelled. */
export function ask<const Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
  questions.current?.close(undefined);
  return new Promise((resolve) => {
    const close = (answer: string | undefined): void => {
      questions.current = undefined;
      resolve(answer as Answer | undefined);
    };
    questions.current = { ...question, close };
  });
}

export const confirmLoss = async (title: string, text: string, label: string): Promise<boolean> =>
  (await ask({ title, text, choices: [{ answer: 'yes', label, style: 'danger' }] })) === 'yes';
