<script lang="ts">
  import { ACCESS_CLASSES } from '../../core/access/classes.ts';
  import Icon from '../parts/Icon.svelte';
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

<div class="stack welcome">
  <h2>Check an Aurigent Research record</h2>
  <p>
    Paste a record, or drop PDF, HTML, Word, mail or text files anywhere on this page. You get the verdict under schema
    v3.2, what is wrong and where, the extracted fields, and whether the chain of records is whole.
  </p>
  <p class="callout tone-good">
    <strong><Icon name="lock" /> Nothing leaves this machine.</strong>
    Records are read inside your browser, and the page is barred from making any connection.
  </p>
  <h3 class="caption">Or try an invented sample</h3>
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
</div>

<style>
  .welcome {
    gap: 16px;
    max-width: 36rem;
    margin: clamp(0px, 7vh, 80px) auto 0;
  }
  h2 {
    font-size: 1.7rem;
    letter-spacing: -0.015em;
    line-height: 1.2;
  }
  h3 {
    margin: 8px 0 -6px;
  }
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
  @media (max-width: 899px) {
    .welcome {
      margin-top: 0;
    }
  }
</style>
