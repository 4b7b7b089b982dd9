<script lang="ts">
  import type { Outcome } from '../../core/tally.ts';
  import Badge from './Badge.svelte';
  import { OUTCOME_LOOKS } from './looks.ts';

  const { outcome }: { outcome: Outcome } = $props();
</script>

<Badge {...OUTCOME_LOOKS[outcome]} label={outcome} />
