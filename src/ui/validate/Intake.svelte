<script lang="ts">
  import { attempt } from '../parts/toasts.svelte.ts';
  import { droppedFiles } from './gather-files.ts';
  import { takeFiles, openTransfer } from './opening.ts';
  import { workspace } from './workspace.svelte.ts';

  let isDragging = $state(false);
  let isFromPage = false;

  const isWithin = ({ target }: Event, selector: string): boolean =>
    target instanceof Element && target.closest(selector) !== null;
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

  function paste(event: ClipboardEvent): void {
    if (
      event.defaultPrevented ||
      !event.clipboardData ||
      isWithin(event, 'textarea, input:not([type=checkbox], [type=file]), dialog')
    )
      return;
    event.preventDefault();
    void openTransfer(event.clipboardData);
  }

  function dragOver(event: DragEvent): void {
    isDragging = hasFiles(event);
    if (isDragging || !isWithin(event, isFromPage ? 'textarea, input, .cm-editor' : 'textarea, input'))
      event.preventDefault();
    // To "move", the program that it comes from may answer by deleting it.
    if (event.dataTransfer && !isFromPage) event.dataTransfer.dropEffect = 'copy';
  }

  // Caught on the way down, or the editor would put a file's bytes in as text.
  function drop(event: DragEvent): void {
    isDragging = false;
    const transfer = event.dataTransfer;
    const isTakenThere =
      isWithin(event, 'textarea, input') || (isWithin(event, '.cm-content') && !workspace.isReadOnly);
    if (transfer && !isFromPage) transfer.dropEffect = 'copy';
    if (!transfer || (!hasFiles(event) && isTakenThere)) return;
    event.preventDefault();
    event.stopPropagation();
    if (hasFiles(event)) void attempt(async () => takeFiles(await droppedFiles(transfer)));
    else if (!isFromPage) void openTransfer(transfer);
  }
</script>

<svelte:window
  onpaste={paste}
  ondragovercapture={dragOver}
  ondropcapture={drop}
  ondragleave={({ relatedTarget }) => (isDragging &&= relatedTarget !== null)}
  ondragstart={({ defaultPrevented }) => (isFromPage = !defaultPrevented)}
  ondragend={() => (isFromPage = false)}
  onbeforeunload={(event) => workspace.hasUnsavedWork && event.preventDefault()}
/>

{#if isDragging}
  <div class="target">
    <p>Drop to check</p>
    <span class="muted">Files, folders or a zip. They are read on this machine, and nothing is sent.</span>
  </div>
{/if}

<style>
  .target {
    position: fixed;
    z-index: 30;
    inset: 10px;
    display: grid;
    place-content: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-wash) 94%, transparent);
    text-align: center;
    pointer-events: none;
  }
  p {
    color: var(--accent);
    font-size: 2rem;
    font-weight: 600;
  }
</style>
