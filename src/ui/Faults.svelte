<script lang="ts">
  import Icon from './parts/Icon.svelte';
  import { session } from './session.svelte.ts';
</script>

{#if session.state?.fault}
  <p class="tone-bad" role="alert">
    <Icon name="barred" />
    <strong>This page’s policy is broken, so no classification is authorized.</strong>
    {session.state.fault}. Ask whoever hosts the page to correct the policy block in index.html.
  </p>
{/if}
{#if session.state?.storageFault}
  <p class="tone-warn" role="alert">
    <Icon name="warning" />
    <strong>Nothing is being remembered.</strong>
    {session.state.storageFault} Checking still works.
  </p>
{/if}

<style>
  p {
    padding: 8px var(--gutter);
    border-bottom: 1px solid var(--tone);
    background: var(--wash);
    font-size: 0.92rem;
    overflow-wrap: anywhere;
  }
</style>
