import { count, listOf } from '../../core/wording.ts';
import type { ExportAnswers, ExportQuestion } from '../../worker/exports.ts';
import { ask } from '../parts/questions.svelte.ts';

const MOST_IDS_NAMED = 5;

type Asking<Kind> = Extract<ExportQuestion, { asks: Kind }>;

async function askWhetherItStays({
  confirmable,
  canGoWithout,
}: Asking<'whether it stays'>): Promise<ExportAnswers | undefined> {
  const classes = listOf(confirmable);
  const answer = await ask({
    title: `This holds ${classes} content`,
    text: `${classes} records must not go beyond this system. If you confirm that the copy stays here, it is marked with its classification and logged in the audit trail.`,
    choices: [
      { answer: 'stays', label: 'It stays on this system' },
      ...(canGoWithout ? [{ answer: 'without', label: 'Leave that content out', style: 'primary' } as const] : []),
    ],
  });
  return answer && { staysOnSystem: answer === 'stays' };
}

async function askWhetherItWillDo({
  leftOut,
  overruled,
}: Asking<'whether it will do'>): Promise<ExportAnswers | 'feed of the ledger' | undefined> {
  const named = overruled.slice(0, MOST_IDS_NAMED);
  if (overruled.length > named.length) named.push(`${overruled.length - named.length} more`);
  const reasons = [
    overruled.length > 0 &&
      `The ledger has decided otherwise on ${listOf(named)}: it has another version or copy in force. This feed has what the files say.`,
    leftOut > 0 &&
      `It leaves out ${count(leftOut, 'record')}, which this system’s policy or your access settings keep in. An index that is rebuilt from it will lack them.`,
  ];
  const answer = await ask({
    title: overruled.length > 0 ? 'The ledger has decided otherwise' : 'This feed is incomplete',
    text: reasons.filter(Boolean).join(' '),
    choices: [
      { answer: 'will do', label: 'Export it anyway' },
      ...(overruled.length > 0
        ? [{ answer: 'ledger', label: 'Export the ledger’s feed', style: 'primary' } as const]
        : []),
    ],
  });
  return answer && (answer === 'ledger' ? 'feed of the ledger' : { willDo: true });
}

/** Undefined means that the user cancelled. */
export const askAboutExport = (question: ExportQuestion): Promise<ExportAnswers | 'feed of the ledger' | undefined> =>
  question.asks === 'whether it stays' ? askWhetherItStays(question) : askWhetherItWillDo(question);
