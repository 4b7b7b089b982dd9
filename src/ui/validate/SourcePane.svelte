<script lang="ts">
  import { untrack } from 'svelte';
  import { allFindings } from '../../core/check/to-report.ts';
  import { SET_ASIDE_REASONS } from '../../core/text/source.ts';
  import { count } from '../../core/wording.ts';
  import OriginalPages from '../pages/OriginalPages.svelte';
  import Badge from '../parts/Badge.svelte';
  import Capped from '../parts/Capped.svelte';
  import { addEntry, discardMend, editAsText } from './editing.ts';
  import { editor, updateEditor } from './editor.ts';
  import { clear, resume } from './opening.ts';
  import { putAsideDiscarded } from './state/transitions.ts';
  import { nameOfWork } from './state/work.ts';
  import { workspace } from './workspace.svelte.ts';

  const FORMAT_NAMES = { text: 'Text', html: 'HTML', markdown: 'Markdown', docx: 'DOCX', pdf: 'PDF', unknown: '' };
  const { work, text, document, isReadOnly, isCurrent, hasPages, showsPages } = $derived(workspace);
  const { putAside } = $derived(workspace.state);
  const lastPutAside = $derived(putAside.at(-1));
  const file = $derived(work.kind === 'file' ? work.file.document : undefined);
  const setAside = $derived(file?.source?.setAside ?? []);
  const chosenRow = $derived(workspace.file && `${workspace.file.index} ${workspace.file.record}`);

  $effect.pre(updateEditor);

  $effect(() => {
    if (isCurrent || !document) editor.underline(allFindings(document ? [document] : []));
  });

  $effect(() => {
    void chosenRow;
    untrack(() => {
      const record = workspace.file && document?.records[workspace.file.record];
      if (record && document && document.records.length > 1) editor.scrollTo(record.firstLine);
    });
  });
</script>

<section class="source" aria-labelledby="source-title">
  <div class="row bar">
    <h2 id="source-title" title={file?.name}>{file?.name ?? text?.name ?? 'Source'}</h2>
    {#if file?.pdfa}
      <Badge tone="plain" label="Claims PDF/A-{file.pdfa}" />
    {:else if file && file.format !== 'unknown'}
      <Badge tone="plain" label={FORMAT_NAMES[file.format]} />
    {/if}
    {#if workspace.isSample}<Badge tone="info" label="Sample" />{/if}
    {#if text?.isUnsaved}<Badge tone="warn" label="Unsaved edits" />{/if}
    <div class="row push">
      {#if hasPages}
        <div class="row views" role="group" aria-label="Show the file as">
          <button class="compact" aria-pressed={!showsPages} onclick={() => (workspace.prefersPages = false)}>
            {file ? 'Text as read' : 'Edited text'}
          </button>
          <button class="compact" aria-pressed={showsPages} onclick={() => (workspace.prefersPages = true)}>
            Original pages
          </button>
        </div>
      {/if}
      {#if isReadOnly && file?.source}
        {#if !hasPages}<span class="small muted">Text as read</span>{/if}
        <button class="compact" onclick={editAsText}>Edit as text</button>
      {:else if !isReadOnly && document?.records.length}
        <button class="compact" data-repeats onclick={addEntry}>Add entry</button>
      {/if}
      {#if work.kind === 'mend'}<button class="compact" onclick={discardMend}>Discard the edits</button>{/if}
      {#if !workspace.isEmpty}
        <button
          class="compact"
          title={workspace.hasTable ? 'Closes the whole batch' : undefined}
          onclick={() => (clear(), editor.focus())}
        >
          Clear
        </button>
      {/if}
    </div>
  </div>
  <div aria-live="polite">
    {#if lastPutAside}
      <p class="row small tone-warn aside">
        Unsaved edits were put aside: {nameOfWork(lastPutAside)}{putAside.length > 1
          ? `, and ${putAside.length - 1} more`
          : ''}.
        <button class="compact push" onclick={() => resume(lastPutAside)}>Bring back</button>
        <button class="compact" onclick={() => workspace.go(putAsideDiscarded(workspace.state))}>Discard</button>
      </p>
    {/if}
  </div>
  {#if showsPages && workspace.file}
    {#key workspace.file.index}<OriginalPages document={workspace.file.document} index={workspace.file.index} />{/key}
  {/if}
  <div
    class="editor"
    hidden={showsPages}
    inert={work.kind === 'batch'}
    data-guarded={workspace.guard}
    {@attach (parent) => parent.append(editor.element)}
  ></div>
  {#if setAside.length > 0 && !showsPages}
    <details class="small">
      <summary class="muted">Set aside as no part of the record: {count(setAside.length, 'piece')} of text</summary>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <div class="furniture" tabindex="0" role="group" aria-label="Text set aside" data-guarded={workspace.guard}>
        <Capped items={setAside} step={100} noun={['piece']}>
          {#snippet children(shown)}
            <ul class="bare">
              {#each shown as { text, page, reason }, index (index)}
                <li>
                  <span class="muted">{SET_ASIDE_REASONS[reason]}{page ? `, page ${page}` : ''}:</span>
                  <code>{text}</code>
                </li>
              {/each}
            </ul>
          {/snippet}
        </Capped>
      </div>
    </details>
  {/if}
</section>

<style>
  .source {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    background: var(--surface);
  }
  .bar,
  .aside {
    padding: 7px var(--gutter);
    border-bottom: 1px solid var(--line);
  }
  .bar {
    min-height: 42px;
  }
  .aside {
    background: var(--wash);
  }
  h2 {
    overflow: hidden;
    max-width: 100%;
    font-size: 0.9rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .views {
    gap: 3px;
  }
  .editor {
    flex: 1;
    min-height: 0;
  }
  details {
    padding: 6px var(--gutter);
    border-top: 1px solid var(--line);
  }
  .furniture {
    max-height: 22vh;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  @media (max-width: 899px), (max-height: 559px) {
    .editor {
      flex: none;
      height: max(200px, 30vh);
    }
  }
</style>
