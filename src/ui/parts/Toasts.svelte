<script lang="ts">
  import Icon from './Icon.svelte';
  import { toasts, type Toast } from './toasts.svelte.ts';

  /** After an Undo, what the message said is no longer so. */
  function act({ run }: NonNullable<Toast['action']>): void {
    toasts.current = undefined;
    run();
  }
</script>

<section class="toasts" aria-label="Messages" aria-live="polite">
  {#if toasts.current && (toasts.current.action?.isPossible?.() ?? true)}
    {@const { text, tone, action } = toasts.current}
    <div class="toast tone-{tone}">
      <p>{text}</p>
      {#if action}
        <button class="compact" onclick={() => act(action)}>{action.label}</button>
      {/if}
      <button class="compact close" aria-label="Dismiss message" onclick={() => (toasts.current = undefined)}>
        <Icon name="cross" />
      </button>
    </div>
  {/if}
</section>

<style>
  .toasts {
    position: fixed;
    z-index: 20;
    bottom: var(--gutter);
    left: var(--gutter);
    max-width: min(560px, 100vw - 2 * var(--gutter));
  }
  .toast {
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
    .toasts {
      display: none;
    }
  }
</style>
