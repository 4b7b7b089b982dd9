<script lang="ts">
  import { isProtected } from '../../core/access/classes.ts';
  import { RULE_KINDS, type RuleKind } from '../../core/house-style/house-style.ts';
  import { addRules } from '../settings/house-rules.ts';
  import type { EditorFinding } from '../../core/findings/finding.ts';
  import type { FindingCode } from '../../core/findings/registry.ts';
  import CutOut from '../pages/CutOut.svelte';
  import FindingList from '../parts/FindingList.svelte';
  import { attempt } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { applyFix } from './editing.ts';
  import { allowBareLabels } from './rereading.ts';
  import { spotlight } from './spotlight.svelte.ts';
  import { fieldSpot, keyOfFinding } from './spots.ts';
  import { workspace } from './workspace.svelte.ts';

  const { findings, record }: { findings: EditorFinding[]; record: number } = $props();
  /** A look at the page settles these. */
  const SEEN_ON_THE_PAGE: FindingCode[] = [
    'LAYOUT_UNCERTAIN',
    'IMPLAUSIBLE_TEXT',
    'UNREADABLE_CHARACTERS',
    'HIDDEN_TEXT',
    'STRAY_TEXT',
  ];
  const checked = $derived(workspace.document?.records[record]);
  const firstBareLabel = $derived(findings.find(({ isBareLabel }) => isBareLabel));

  const OFFERS = {
    ignore: { label: 'Leave this line out from now on', news: 'Such lines are left out from now on.' },
    closing: { label: 'The record ends above this', news: 'Such a line ends a body from now on.' },
  };

  // A rule is stored, and a ledger of IDs alone may keep no protected text.
  const mayAddRule = $derived(session.policy?.retain === 'records' || !checked?.classes.some(isProtected));

  const addRule = (kind: RuleKind, text: string): Promise<void> =>
    addRules(
      [{ kind, text, classes: checked?.classes.filter(isProtected) ?? [] }],
      () => `${OFFERS[kind].news} Settings lists the house style.`,
    );

  async function alwaysAllowBareLabels(): Promise<void> {
    await attempt(() => session.call('changeSettings', { bareLabels: true }));
    await allowBareLabels();
  }
</script>

<FindingList
  {findings}
  keyOf={keyOfFinding}
  wantedKey={spotlight.wantedInResult?.key}
  onJump={(finding) => spotlight.showFinding(record, finding)}
  onFix={workspace.isReadOnly ? undefined : applyFix}
>
  {#snippet more(finding)}
    {@const { path } = finding}
    {#if workspace.file && !workspace.text && SEEN_ON_THE_PAGE.includes(finding.code)}
      <CutOut document={workspace.file.document} index={workspace.file.index} {finding} />
    {/if}
    {#if finding === firstBareLabel}
      <p class="row offer">
        <button class="compact primary" onclick={allowBareLabels}>Allow bare labels this time</button>
        <button class="compact" onclick={alwaysAllowBareLabels}>Always allow them</button>
      </p>
    {/if}
    {#if mayAddRule && (finding.offers?.ignore ?? finding.offers?.closing)}
      <p class="row offer">
        {#each RULE_KINDS as kind (kind)}
          {@const rule = finding.offers?.[kind]}
          {#if rule}<button class="compact" onclick={() => addRule(kind, rule)}>{OFFERS[kind].label}</button>{/if}
        {/each}
      </p>
    {/if}
    {#if path && checked?.extraction && checked.fieldLines?.[path]}
      <p class="small">
        <button class="link" onclick={() => spotlight.showInResult(fieldSpot(record, path))}>
          Show the extracted value
        </button>
      </p>
    {/if}
  {/snippet}
</FindingList>

<style>
  .offer {
    margin-top: 6px;
  }
</style>
