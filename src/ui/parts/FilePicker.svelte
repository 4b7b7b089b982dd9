<script lang="ts">
  interface Props {
    label: string;
    takes?: 'one file' | 'files' | 'a folder';
    primary?: boolean;
    describedBy?: string;
    onChoose: (files: File[]) => void;
  }

  const { label, takes = 'one file', primary = false, describedBy, onChoose }: Props = $props();

  function choose({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise choosing the same file again would go unnoticed.
    currentTarget.value = '';
    if (files.length > 0) onChoose(files);
  }
</script>

<label class={['button', { primary }]}>
  {label}
  <input
    type="file"
    class="visually-hidden"
    multiple={takes !== 'one file'}
    webkitdirectory={takes === 'a folder'}
    aria-describedby={describedBy}
    onchange={choose}
  />
</label>

<style>
  label {
    position: relative;
  }
</style>
