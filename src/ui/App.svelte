<script lang="ts">
  import { dropSecondClick } from './parts/one-action.ts';
  import ConformanceView from './conformance/ConformanceView.svelte';
  import { guardCopy, guardDrag } from './export/guard.ts';
  import Paper from './export/Paper.svelte';
  import SheetDialog from './sheet/SheetDialog.svelte';
  import { openSheet } from './sheet/sheet.svelte.ts';
  import { printing } from './export/printing.svelte.ts';
  import Faults from './Faults.svelte';
  import Header from './Header.svelte';
  import LedgerView from './ledger/LedgerView.svelte';
  import QuestionDialog from './parts/QuestionDialog.svelte';
  import Toasts from './parts/Toasts.svelte';
  import { attempt } from './parts/toasts.svelte.ts';
  import { prepareReaderWhenIdle } from './prepare-reader.ts';
  import { VIEWS, route } from './route.svelte.ts';
  import { session } from './session.svelte.ts';
  import SettingsView from './settings/SettingsView.svelte';
  import { theme } from './theme.svelte.ts';
  import Intake from './validate/Intake.svelte';
  import ValidateView from './validate/ValidateView.svelte';

  theme.restore();
  void attempt(() => session.call('ready')).then(prepareReaderWhenIdle);

  $effect(() => {
    document.title = `${VIEWS[route.view]} · Aurigent Validator`;
  });
</script>

<svelte:document onclickcapture={dropSecondClick} oncopy={guardCopy} ondragstartcapture={guardDrag} />

<div class={['app', { replaced: printing.content ?? openSheet.current }]}>
  <Header />
  <main>
    <Faults />
    <!-- Only hidden, so that the editor keeps its undo history while another view is open. -->
    <div class="pane" hidden={route.view !== 'validate'}><ValidateView /></div>
    {#if route.view !== 'validate'}
      {#key route.view}
        <div class="pane">
          {#if route.view === 'ledger'}
            <LedgerView />
          {:else if route.view === 'conformance'}
            <ConformanceView />
          {:else}
            <SettingsView />
          {/if}
        </div>
      {/key}
    {/if}
  </main>
</div>
{#if printing.content}<Paper content={printing.content} />{/if}
<SheetDialog />
<Intake />
<Toasts />
<QuestionDialog />

<style>
  @media screen and (min-width: 900px) and (min-height: 560px) {
    .app,
    main {
      display: flex;
      flex-direction: column;
    }
    .app {
      height: 100dvh;
    }
    main,
    .pane {
      flex: 1;
      min-height: 0;
    }
    .pane {
      position: relative;
      overflow: auto;
    }
  }
  @media print {
    .replaced {
      display: none;
    }
  }
</style>
