import { checkToCompare, type CheckOptions, type Input } from './pipeline/check.ts';
import { toComparison, type Comparison } from './reports/comparison.ts';

export type CompareOptions = Pick<CheckOptions, 'authorize' | 'bareLabels' | 'houseStyle'>;

/** Says, for each RECORD ID that is in several of the files, whether they agree, and where they do not. */
export const compare = async (inputs: readonly Input[], options: CompareOptions = {}): Promise<Comparison> =>
  toComparison(await checkToCompare(inputs, options));
