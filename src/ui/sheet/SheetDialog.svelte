<script lang="ts">
  import { untrack } from 'svelte';
  import { guardOf } from '../export/guard.ts';
  import { printing } from '../export/printing.svelte.ts';
  import { send } from '../export/send.ts';
  import { toasts } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import SheetBody from './SheetBody.svelte';
  import { openSheet, refreshSheet } from './sheet.svelte.ts';

  let dialog: HTMLDialogElement | undefined = $state();
  /** A modal dialog hides the page's messages, so what came of an action is said here. */
  let news = $state('');

  const authorized = $derived(session.policy?.authorize.join());
  $effect(() => {
    void authorized;
    untrack(() => dialog?.close());
  });

  $effect(() => {
    void session.revision;
    void untrack(refreshSheet);
  });

  async function out(as: 'text' | 'print'): Promise<void> {
    const subject = openSheet.current?.subject;
    toasts.current = undefined;
    if (subject) await send({ kind: 'sheet', as, subject }, as === 'text' ? 'copied' : 'printed');
    news = toasts.current?.['text'] ?? '';
  }

  function forget(): void {
    openSheet.current = undefined;
    news = '';
  }
</script>

{#if openSheet.current}
  {@const { sheet } = openSheet.current}
  <dialog
    bind:this={dialog}
    class={{ replaced: printing.content }}
    aria-label="Conformance sheet"
    onclose={forget}
    {@attach (element) => element.showModal()}
  >
    <div class="row bar">
      <button class="primary" onclick={() => out('print')}>Print</button>
      <button onclick={() => out('text')}>Copy as text</button>
      <span class="small muted" aria-live="polite">{news}</span>
      <button class="push" onclick={() => dialog?.close()}>Close</button>
    </div>
    <div class="paper" data-guarded={guardOf(...sheet.classes)}><SheetBody {sheet} /></div>
  </dialog>
{/if}

<style>
  dialog {
    width: min(820px, 100vw - 16px);
    max-width: none;
    padding: 0;
  }
  .bar {
    position: sticky;
    z-index: 1;
    top: 0;
    padding: 10px var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .paper {
    padding: var(--gutter);
  }
  @media print {
    /* The browser's own print gets the sheet too, unless a cleared copy stands in for it. */
    dialog {
      position: absolute;
      bottom: auto;
      width: 100%;
      max-height: none;
      margin: 0;
      overflow: visible;
      border: 0;
      box-shadow: none;
    }
    .replaced,
    .bar,
    dialog::backdrop {
      display: none;
    }
  }
</style>
