<script lang="ts">
  import { isProtected, type AccessClass } from '../../core/access/classes.ts';
  import Badge from './Badge.svelte';

  const { accessClass }: { accessClass: AccessClass } = $props();
  const isLocked = $derived(isProtected(accessClass));
</script>

<Badge tone={isLocked ? 'warn' : 'plain'} icon={isLocked ? 'lock' : undefined} label={accessClass} />
