<script lang="ts">
  import { ACCESS_CLASSES } from '../../core/access/classes.ts';
  import { briefing } from '../samples/editions.ts';
  import { SAMPLES } from '../samples/texts.ts';
  import { openFiles, openText } from './opening.ts';
  import { workspace } from './workspace.svelte.ts';

  const open = (text: string): void => openText(text, { isWhole: true, sample: { authorize: ACCESS_CLASSES } });

  function openBriefing(): void {
    const { name, bytes } = briefing();
    workspace.prefersPages = true;
    openFiles([{ name, content: new Blob([bytes]) }], { isSample: true });
  }
</script>

<ul class="bare">
  <li class="wide">
    <button onclick={openBriefing}>
      A designed PDF <span class="small muted">Every value is marked on the page that it came from</span>
    </button>
  </li>
  {#each SAMPLES as { title, hint, text } (title)}
    <li><button onclick={() => open(text)}>{title} <span class="small muted">{hint}</span></button></li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(230px, 1fr));
    gap: 8px;
  }
  button {
    display: grid;
    gap: 0;
    width: 100%;
    height: 100%;
    padding: 10px 14px;
    font-size: 0.95rem;
  }
  .wide {
    grid-column: 1 / -1;
  }
  span {
    font-weight: 400;
  }
</style>
