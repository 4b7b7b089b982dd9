<script lang="ts">
  import Icon from './Icon.svelte';
  import { notices } from './notices.svelte.ts';
</script>

<section class="notices" aria-label="Messages" aria-live="polite">
  {#if notices.current}
    {@const { text, tone, action } = notices.current}
    <div class="notice tone-{tone}">
      <p>{text}</p>
      {#if action}
        <button class="compact" onclick={action.run}>{action.label}</button>
      {/if}
      <button class="compact close" aria-label="Dismiss message" onclick={() => (notices.current = undefined)}>
        <Icon name="cross" />
      </button>
    </div>
  {/if}
</section>

<style>
  .notices {
    position: fixed;
    z-index: 20;
    bottom: var(--gutter);
    left: var(--gutter);
    max-width: min(560px, 100vw - 2 * var(--gutter));
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 10px 10px 10px 14px;
    border: 1px solid var(--tone);
    border-radius: var(--radius);
    background: var(--wash);
    box-shadow: 0 6px 24px #0003;
    font-size: 0.92rem;
    overflow-wrap: anywhere;
  }
  button {
    flex: none;
  }
  .close {
    padding: 0 5px;
    border-color: transparent;
    background: none;
  }
  @media print {
    .notices {
      display: none;
    }
  }
</style>
