import type { Classes } from '../../core/access/classes.ts';
import { createFinding } from '../../core/findings/finding.ts';
import { FINDINGS, type FindingCode } from '../../core/findings/registry.ts';
import type { DocumentReport } from '../../core/report.ts';
import type { ChainNode } from '../chain/chain-view.ts';
import type { StoredVersion } from '../storage/format.ts';

export interface SearchResult {
  classes: Classes;
  document: DocumentReport;
}

/** Stored versions in the form of a report, with the warnings that the chain gives them now. */
export function asResults(
  versions: readonly StoredVersion[],
  chain: readonly ChainNode[],
  disputed: ReadonlySet<string | null>,
): SearchResult[] {
  const nodes = new Map(chain.map((node) => [node.id, node]));
  return versions.map(({ id, classes, accessClass, verdict, file, sha256, findings, extraction }) => {
    const { broken, forksFrom } = nodes.get(id) ?? {};
    const codes: [unknown, FindingCode][] = [
      [broken, 'CHAIN_BROKEN'],
      [forksFrom, 'CHAIN_FORK'],
      [disputed.has(id), 'RECORD_CONFLICT'],
    ];
    const between = codes.flatMap(([holds, code]) => (holds ? createFinding(code, FINDINGS[code].title) : []));
    const access_class = extraction?.record.access_class ?? accessClass;
    const record = {
      id,
      access_class,
      handled_as: accessClass,
      verdict,
      findings: [...findings, ...between],
      extraction,
    };
    return {
      classes,
      document: { name: file, format: 'unknown', sha256, pdfa: null, findings: [], records: [record] },
    };
  });
}
