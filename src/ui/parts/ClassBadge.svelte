<script lang="ts">
  import { handlingClass, staysOnSystem } from '../../core/access.ts';
  import Badge from './Badge.svelte';

  const { accessClass }: { accessClass: string } = $props();
  const isProtected = $derived(staysOnSystem(handlingClass(accessClass)));
</script>

<Badge tone={isProtected ? 'warn' : 'plain'} icon={isProtected ? 'lock' : undefined} label={accessClass} />
