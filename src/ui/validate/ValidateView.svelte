<script lang="ts">
  import { styleOf } from '../../core/house-style/own-rules.ts';
  import { untrack } from 'svelte';
  import { catchFocus } from '../parts/catch-focus.ts';
  import { route } from '../route.svelte.ts';
  import { session } from '../session.svelte.ts';
  import Actions from './Actions.svelte';
  import Agreement from './Agreement.svelte';
  import { isOneRecord } from './headline.ts';
  import { LedgerQuery } from '../ledger/ledger-query.svelte.ts';
  import BatchPanel from './BatchPanel.svelte';
  import DocumentResult from './DocumentResult.svelte';
  import { followAccessChange, followHouseStyle } from './rereading.ts';
  import SourcePane from './SourcePane.svelte';
  import Toolbar from './Toolbar.svelte';
  import Verdict from './Verdict.svelte';
  import Home from './Home.svelte';
  import { workspace } from './workspace.svelte.ts';

  const { batch, document, file, text, isEmpty, hasTable } = $derived(workspace);

  const comparedId = $derived(
    batch?.rows.find((row) => row.document === file?.index && row.record === file.record && row.editions)?.id,
  );
  const comparison = new LedgerQuery(() =>
    batch?.rows && comparedId ? session.call('comparisonOf', comparedId) : undefined,
  );

  /** Loading a file into the editor and drawing its result are two tasks, or together they would be felt. */
  const afterEditorIsDrawn = (): Promise<void> | undefined =>
    untrack(() => (hasTable ? file : undefined)) &&
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  let authorized: string | undefined;
  let houseStyle: string | undefined;
  $effect(() => {
    if (session.revision === 0) return;
    untrack(() => {
      const before = authorized;
      authorized = session.policy?.authorize.join();
      const styleBefore = houseStyle;
      houseStyle = JSON.stringify(styleOf(session.state?.settings.houseRules ?? []));
      if (before !== undefined && before !== authorized) followAccessChange();
      else if (styleBefore !== undefined && styleBefore !== houseStyle) void followHouseStyle();
      else if (batch) void batch.reconcile();
      else workspace.checkAgain();
    });
  });
</script>

<div class="validate">
  <h1 class="visually-hidden">Validate</h1>
  <Toolbar />
  <div class={['sides', { hasManyRecords: hasTable && !isOneRecord(batch?.rows ?? []) }]}>
    <div class="left">
      {#if batch && hasTable}{#key batch}<BatchPanel {batch} />{/key}{/if}
      <SourcePane />
    </div>
    <section class="stack result" aria-label="Result" tabindex="-1" {@attach catchFocus}>
      <Verdict {batch} {document} />
      {#if isEmpty}
        {#if route.view === 'validate'}<Home />{/if}
      {:else}
        <Actions />
        {#if comparison.value && comparison.value.id === comparedId}
          <Agreement comparison={comparison.value} isResult={isOneRecord(batch?.rows ?? [])} />
        {/if}
        {#if document}
          {#key file ? `${file.index} ${file.record}` : text?.key}
            {#await afterEditorIsDrawn() then}
              <DocumentResult {document} amongOthers={hasTable} />
            {/await}
          {/key}
        {/if}
      {/if}
    </section>
  </div>
</div>

<style>
  .left {
    display: flex;
    flex-direction: column;
    border-bottom: 1px solid var(--line);
  }
  .result {
    position: relative;
    outline: none;
    padding: var(--gutter) var(--gutter) 56px;
  }
  @media screen and (min-width: 900px) and (min-height: 560px) {
    .validate {
      display: flex;
      flex-direction: column;
      height: 100%;
    }
    .sides {
      display: grid;
      flex: 1;
      grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
      min-height: 0;
    }
    .hasManyRecords {
      grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
    }
    .left {
      border-right: 1px solid var(--line);
      border-bottom: 0;
    }
    .result {
      overflow: auto;
    }
  }
</style>
