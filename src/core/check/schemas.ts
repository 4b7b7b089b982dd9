import type { FragmentExtraction } from '../report.ts';
import { anchorsInBodies, swallowedBlocks } from '../rules/anchors-in-bodies.ts';
import type { RuleFunction, RuleContext } from '../rules/context.ts';
import { dates } from '../rules/dates.ts';
import { entityVariants } from '../rules/entity-variants.ts';
import { fieldOrder } from '../rules/field-order.ts';
import { entryCount, entryIds, recordIdAndVersion } from '../rules/identifiers.ts';
import { doubtfulEnd, fieldsBeforeEntries, textAfterDividers, textUnderFields } from '../rules/loose-text.ts';
import { mixedSpelling } from '../rules/mixed-spelling.ts';
import { pageSequence } from '../rules/page-sequence.ts';
import { proofreading } from '../rules/proofreading.ts';
import { hiddenText, readerFindings, unreadableCharacters } from '../rules/reader-findings.ts';
import { references } from '../rules/references.ts';
import { repeats } from '../rules/repeats.ts';
import { requiredAnchors } from '../rules/required-anchors.ts';
import { status, valueCase } from '../rules/status.ts';
import { unfinishedValues } from '../rules/unfinished.ts';
import { uuids } from '../rules/uuids.ts';
import { extract } from './extract.ts';

export interface SchemaHandler {
  version: string;
  rules: readonly RuleFunction[];
  extract: (context: RuleContext) => FragmentExtraction;
}

/** Also handles a record that names no version, so that all its faults can be listed. */
export const ACTIVE_SCHEMA: SchemaHandler = {
  version: '3.2',
  rules: [
    requiredAnchors,
    repeats,
    uuids,
    status,
    valueCase,
    fieldOrder,
    mixedSpelling,
    anchorsInBodies,
    swallowedBlocks,
    textUnderFields,
    textAfterDividers,
    doubtfulEnd,
    proofreading,
    pageSequence,
    fieldsBeforeEntries,
    unfinishedValues,
    recordIdAndVersion,
    dates,
    entryIds,
    entryCount,
    references,
    entityVariants,
    readerFindings,
    hiddenText,
    unreadableCharacters,
  ],
  extract,
};

export const SCHEMA_HANDLERS: readonly SchemaHandler[] = [ACTIVE_SCHEMA];

export const handlerFor = (version: string): SchemaHandler | undefined =>
  SCHEMA_HANDLERS.find((handler) => handler.version === version.replace(/^v/i, ''));
