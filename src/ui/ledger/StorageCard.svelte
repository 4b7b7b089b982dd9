<script lang="ts">
  import Badge from '../parts/Badge.svelte';
  import { notify } from '../parts/toasts.svelte.ts';

  const STATES = {
    granted: {
      badge: { tone: 'good', icon: 'passed', label: 'Persistent' },
      text: 'The browser will not evict the ledger to make room. Clearing its site data still deletes it.',
    },
    'not granted': {
      badge: { tone: 'warn', icon: 'warning', label: 'Not persistent' },
      text: 'The browser may evict the ledger when the disk is nearly full, or after long disuse. Keep a backup.',
    },
    unavailable: {
      badge: { tone: 'warn', icon: 'warning', label: 'Not persistent' },
      text: 'The browser cannot be asked to keep the ledger here, as on plain http, and may evict it. Keep a backup.',
    },
  } as const;

  let standing = $state<keyof typeof STATES>();

  async function learn(question: 'persisted' | 'persist'): Promise<void> {
    try {
      standing = (await navigator.storage[question]()) ? 'granted' : 'not granted';
    } catch {
      standing = 'unavailable';
    }
  }

  void learn('persisted');

  async function request(): Promise<void> {
    await learn('persist');
    if (standing === 'granted') notify('The browser will keep the ledger.');
    else notify('The browser declined. Some agree once the page is bookmarked or installed.', 'warn');
  }
</script>

<section class="card stack" aria-labelledby="storage">
  <h2 id="storage">Storage</h2>
  {#if standing}
    {@const { badge, text } = STATES[standing]}
    <p><Badge {...badge} /></p>
    <p class="muted">{text}</p>
    {#if standing === 'not granted'}<p><button onclick={request}>Ask the browser to keep it</button></p>{/if}
  {/if}
</section>
