<script lang="ts">
  import FilePicker from '../parts/FilePicker.svelte';
  import { attempt } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { startDraft } from './editing.ts';
  import { filesOf } from './gather-files.ts';
  import { openFiles } from './opening.ts';
  import { setFragment } from './rereading.ts';
  import { workspace } from './workspace.svelte.ts';

  const open = (files: File[]): void => openFiles(filesOf(files));
</script>

<div class="row toolbar">
  <FilePicker label="Choose files" takes="files" primary onChoose={open} />
  <FilePicker label="Choose a folder" takes="a folder" describedBy="not-sent" onChoose={open} />
  <button onclick={startDraft}>New record</button>
  <span id="not-sent" class="small muted">Your browser may say “upload”. Nothing is sent.</span>
  <div class="row switches small">
    <label class="choice">
      <input
        type="checkbox"
        bind:checked={() => workspace.fragment, (fragment) => setFragment(fragment ? 'on' : 'off')}
      />
      Fragment mode
    </label>
    <label class="choice">
      <input
        type="checkbox"
        role="switch"
        checked={session.state?.settings.remember ?? true}
        onchange={({ currentTarget: { checked: remember } }) =>
          attempt(() => session.call('changeSettings', { remember }))}
      />
      Remember records
    </label>
  </div>
</div>

<style>
  .toolbar {
    padding: 10px var(--gutter);
    border-bottom: 1px solid var(--line);
  }
  #not-sent {
    margin-right: auto;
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
