import * as z from 'zod';
import { messageOf } from '../wording.ts';
import { ACCESS_CLASSES, type AccessClass } from './classes.ts';

// Strict, because a misspelt key that was ignored would leave the laxer default in force.
const policySchema = z.strictObject({
  authorize: z.array(z.enum(ACCESS_CLASSES)),
  retain: z.enum(['records', 'ids']).default('records'),
  restrictedExport: z.enum(['confirm', 'never']).default('confirm'),
});

export type Policy = z.infer<typeof policySchema>;

export interface LoadedPolicy {
  policy: Policy;
  /** Why the deployment's policy could not be used. */
  fault: string | null;
}

const NOTHING_AUTHORIZED: Policy = { authorize: [], retain: 'ids', restrictedExport: 'never' };

export function parsePolicy(json: string | null): LoadedPolicy {
  const broken = (fault: string): LoadedPolicy => ({ policy: NOTHING_AUTHORIZED, fault });
  if (json === null) return broken('The page has no policy block');
  try {
    const { data, error } = policySchema.safeParse(JSON.parse(json));
    return data ? { policy: data, fault: null } : broken(describeIssue(error));
  } catch (error) {
    return broken(`It is not valid JSON: ${messageOf(error)}`);
  }
}

export function describeIssue({ issues: [issue] }: z.ZodError): string {
  return issue?.path.length ? `${z.core.toDotPath(issue.path)}: ${issue.message}` : (issue?.message ?? '');
}

/** A user can narrow what the deployment authorizes, never widen it. */
export const narrowed = (policy: Policy, switchedOff: readonly AccessClass[]): Policy => ({
  ...policy,
  authorize: policy.authorize.filter((name) => !switchedOff.includes(name)),
});
