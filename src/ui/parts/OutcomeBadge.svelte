<script lang="ts">
  import type { Outcome } from '../../core/tally.ts';
  import Badge from './Badge.svelte';
  import { NEEDS_LOOK, OUTCOME_STYLES } from './tones.ts';

  const { outcome, needsLook = false }: { outcome: Outcome; needsLook?: boolean } = $props();
</script>

<Badge {...needsLook ? NEEDS_LOOK : OUTCOME_STYLES[outcome]} label={outcome} />{#if needsLook}<span
    class="visually-hidden"
  >
    , needs a look
  </span>{/if}
