<script lang="ts">
  import { tick } from 'svelte';
  import { describeOddOnes, type RecordComparison } from '../../core/comparing/agreement.ts';
  import type { Side } from '../../core/comparing/compare-editions.ts';
  import { guardOf } from '../export/guard.ts';
  import Differences from '../parts/Differences.svelte';
  import Icon from '../parts/Icon.svelte';
  import { spotlight } from './spotlight.svelte.ts';
  import { workspace } from './workspace.svelte.ts';

  /** `isResult`: the batch is this record's files alone, and the verdict has said whether they agree. */
  const { comparison, isResult }: { comparison: RecordComparison; isResult: boolean } = $props();
  const { id, agreement, files, differences, classes } = $derived(comparison);

  const WORDS = { agree: 'agree', differ: 'differ', versions: 'are different versions' };
  const TONES = { agree: 'good', differ: 'warn', versions: 'plain' };

  /** Without the folders that all of them are in. */
  const titles = $derived.by(() => {
    let folder = files[0]?.name.replace(/[^/]*$/, '') ?? '';
    while (!files.every(({ name }) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
    return files.map(({ name }) => name.slice(folder.length));
  });

  const inForce = $derived(files.findIndex(({ isInForce }) => isInForce));
  const isOddInForce = $derived(agreement === 'differ' && differences.some(({ odd }) => odd.includes(inForce)));

  async function jump(edition: number, { path }: Side, to: 'line' | 'page'): Promise<void> {
    const file = files[edition];
    if (!file) return;
    workspace.prefersPages = to === 'page';
    await workspace.showFile(file.document, file.record);
    await tick();
    spotlight.showField(file.record, path);
  }
</script>

<section class="stack" aria-label="Comparison">
  {#if !isResult || agreement !== 'agree'}
    <p class="callout tone-{isResult ? 'warn' : TONES[agreement]}">
      {#if !isResult}
        <strong>
          <Icon name={agreement === 'differ' ? 'warning' : 'tick'} />
          The {files.length} files of {id}
          {WORDS[agreement]}.
        </strong>
      {/if}
      {#if isResult || agreement === 'differ'}{describeOddOnes({
          files: titles.map((name) => ({ name })),
          differences,
        })}{/if}
      {#if isOddInForce}
        All the same, the ledger and the feed go by {titles[inForce]}.
      {/if}
    </p>
  {/if}
  {#if differences.length > 0}
    <div class="stack" data-guarded={guardOf(...classes)}><Differences {titles} {differences} onJump={jump} /></div>
  {/if}
</section>
