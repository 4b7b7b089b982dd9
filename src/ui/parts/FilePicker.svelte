<script lang="ts">
  interface Props {
    label: string;
    takes?: 'one file' | 'files' | 'a folder';
    primary?: boolean;
    hint?: string;
    onChoose: (files: File[]) => void;
  }

  const { label, takes = 'one file', primary = false, hint, onChoose }: Props = $props();

  const id = $props.id();

  function choose({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise choosing the same file again would go unnoticed.
    currentTarget.value = '';
    if (files.length > 0) onChoose(files);
  }
</script>

<label class={['button', { primary }]} title={hint}>
  {label}
  <input
    type="file"
    class="visually-hidden"
    multiple={takes !== 'one file'}
    webkitdirectory={takes === 'a folder'}
    aria-describedby={hint && id}
    onchange={choose}
  />
</label>
{#if hint}<span {id} hidden>{hint}</span>{/if}

<style>
  label {
    position: relative;
  }
</style>
