<script lang="ts">
  import { VERSION } from '../core/version.ts';
  import Icon from './parts/Icon.svelte';
  import { VIEWS, route } from './route.svelte.ts';
</script>

<header>
  <p class="name"><span class="mark"><Icon name="tick" /></span> Aurigent Validator <small>{VERSION}</small></p>
  <nav class="tabs" aria-label="Views">
    {#each Object.entries(VIEWS) as [view, label] (view)}
      <a href="#/{view}" aria-current={view === route.view ? 'page' : undefined}>{label}</a>
    {/each}
  </nav>
  <p class="promise small muted"><Icon name="lock" /> Nothing leaves this machine</p>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 32px;
    padding: 0 var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .name {
    display: flex;
    align-items: center;
    gap: 9px;
    min-height: 44px;
    font-weight: 650;
  }
  small {
    color: var(--muted);
    font-weight: 400;
  }
  .mark {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: 6px;
    background: var(--accent);
    color: var(--on-accent);
  }
  nav {
    display: flex;
    gap: clamp(16px, 2vw, 26px);
  }
  a {
    padding: 13px 0;
  }
  .promise {
    margin-left: auto;
  }
  @media (max-width: 899px) {
    .promise {
      display: none;
    }
    a {
      padding: 8px 0;
    }
  }
</style>
