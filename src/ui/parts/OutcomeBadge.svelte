<script lang="ts">
  import type { Outcome } from '../../core/tally.ts';
  import Badge from './Badge.svelte';
  import { OUTCOME_STYLES } from './tones.ts';

  const { outcome }: { outcome: Outcome } = $props();
</script>

<Badge {...OUTCOME_STYLES[outcome]} label={outcome} />
