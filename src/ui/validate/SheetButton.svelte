<script lang="ts">
  import { showSheet } from '../sheet/sheet.svelte.ts';
  import { workspace } from './workspace.svelte.ts';

  const {
    record,
    isPrimary = false,
    compact = false,
  }: { record: number; isPrimary?: boolean; compact?: boolean } = $props();

  const show = (): Promise<void> => showSheet(workspace.subject().then((of) => ({ of, record })));
</script>

<button class={{ primary: isPrimary, compact }} onclick={show}>Conformance sheet</button>
