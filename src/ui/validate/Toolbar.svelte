<script lang="ts">
  import FilePicker from '../parts/FilePicker.svelte';
  import { attempt } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { startDraft } from './editing.ts';
  import { filesOf } from './gather-files.ts';
  import { takeFiles } from './opening.ts';
  import { setFragment } from './rereading.ts';
  import { workspace } from './workspace.svelte.ts';

  const open = (files: File[]): void => void attempt(() => takeFiles(filesOf(files)));
</script>

<div class="row toolbar">
  <FilePicker label="Choose files" takes="files" primary onChoose={open} />
  <FilePicker
    label="Choose a folder"
    takes="a folder"
    hint="Your browser may say “upload”. Nothing is sent."
    onChoose={open}
  />
  <button onclick={startDraft}>New record</button>
  <div class="row push small switches">
    {#if session.state?.settings.remember === false}<a href="#/settings">Records are not being remembered</a>{/if}
    <label class="choice">
      <input
        type="checkbox"
        bind:checked={() => workspace.fragment, (fragment) => setFragment(fragment ? 'on' : 'off')}
      />
      Fragment mode
    </label>
  </div>
</div>

<style>
  .toolbar {
    padding: 10px var(--gutter);
    border-bottom: 1px solid var(--line);
  }
  .switches {
    gap: 0 18px;
  }
  @media print {
    .toolbar {
      display: none;
    }
  }
</style>
