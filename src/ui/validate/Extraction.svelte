<script lang="ts">
  import type { CheckedRecord } from '../../core/check/checked.ts';
  import { entryFields, headerFields } from '../../core/record/field-values.ts';
  import type { FragmentExtraction } from '../../core/report.ts';
  import { count } from '../../core/wording.ts';
  import type { ExportMethod } from '../../ledger/audit/export-log.ts';
  import { toSafeJson } from '../../reports/escape.ts';
  import { guardOf } from '../export/guard.ts';
  import { send } from '../export/send.ts';
  import Capped from '../parts/Capped.svelte';
  import FieldList from '../parts/FieldList.svelte';
  import HeaderFields from '../parts/HeaderFields.svelte';
  import Icon from '../parts/Icon.svelte';
  import Menu from '../parts/Menu.svelte';
  import { spotlight } from './spotlight.svelte.ts';
  import { fieldSpot, findingSpot } from './spots.ts';
  import { workspace } from './workspace.svelte.ts';

  interface Props {
    record: CheckedRecord;
    extraction: FragmentExtraction;
    index: number;
    startsOpen: boolean;
  }

  const { record, extraction, index, startsOpen }: Props = $props();
  const MOST_JSON_SHOWN = 200_000;

  let chosen = $state<'Cards' | 'JSON'>();
  let showsHeader = $state(false);
  const shownAs = $derived(chosen ?? (startsOpen ? 'Cards' : undefined));
  const header = $derived(headerFields(extraction));

  const wanted = $derived(spotlight.wantedInResult?.record === index ? spotlight.wantedInResult.path : undefined);
  const wantedEntry = $derived(Number(/\d+/.exec(wanted ?? '')?.[0] ?? -1));
  $effect.pre(() => {
    if (wanted) chosen = 'Cards';
    if (wanted?.startsWith('record') || extraction.entry.length === 0) showsHeader = true;
  });

  const onJump = (path: string): void => spotlight.showField(index, path);
  const keyOf = (path: string): string => fieldSpot(index, path).key;
  const out = (as: 'text' | 'json', method: ExportMethod) => () =>
    send(
      workspace.subject().then((of) => ({ kind: 'record', as, of, record: index })),
      method,
    );
</script>

{#snippet beside(path: string)}
  {@const finding = record.findings.find((one) => one.path === path && one.severity === 'warning')}
  {#if finding}
    <button
      class="link doubt"
      aria-label="Go to the warning on {path}"
      onclick={() => spotlight.showInResult(findingSpot(index, finding))}
    >
      <Icon name="warning" />
    </button>
  {/if}
{/snippet}

<div class="row">
  <h3>Extracted fields</h3>
  <span class="small muted">{count(extraction.entry.length, 'entry', 'entries')}</span>
  <div class="row push views">
    {#if !shownAs}<span class="small muted">Show as</span>{/if}
    {#each ['Cards', 'JSON'] as const as name (name)}
      <button
        class="compact"
        aria-pressed={shownAs === name}
        onclick={() => (chosen = chosen === name && !startsOpen ? undefined : name)}
      >
        {name}
      </button>
    {/each}
    <Menu
      label="Copy or download"
      compact
      items={[
        { label: 'Copy as JSON', run: out('json', 'copied') },
        { label: 'Copy as structured text', run: out('text', 'copied') },
        { label: 'Download as JSON', run: out('json', 'downloaded') },
        { label: 'Download as structured text', run: out('text', 'downloaded') },
      ]}
    />
  </div>
</div>
{#if shownAs}
  <div class="stack" data-guarded={guardOf(...record.classes)}>
    {#if shownAs === 'JSON'}
      {@const json = toSafeJson(extraction, 2)}
      <pre class="card">{json.slice(0, MOST_JSON_SHOWN)}</pre>
      {#if json.length > MOST_JSON_SHOWN}<p class="small muted">
          Shortened here. Copy or download it for the whole.
        </p>{/if}
    {:else}
      {#if header.length > 0}
        <HeaderFields record={extraction.record} bind:isOpen={showsHeader}>
          <FieldList fields={header} {onJump} {keyOf} {beside} />
        </HeaderFields>
      {/if}
      <Capped items={extraction.entry} step={12} wanted={wantedEntry} noun={['entry', 'entries']}>
        {#snippet children(entries)}
          {#each entries as entry, at (at)}
            <div class="card">
              <h4>Entry {at + 1}</h4>
              <FieldList fields={entryFields(entry, at)} {onJump} {keyOf} {beside} />
            </div>
          {/each}
        {/snippet}
      </Capped>
    {/if}
  </div>
{/if}

<style>
  .views {
    gap: 4px;
  }
  .doubt {
    padding-inline: 4px;
    color: var(--warn);
    vertical-align: middle;
  }
  .card {
    padding: 12px 16px;
    /* Cards below the fold cost nothing until they are scrolled to. */
    content-visibility: auto;
    contain-intrinsic-size: auto 380px;
  }
  h4 {
    margin-bottom: 6px;
    font-size: 0.93rem;
  }
</style>
