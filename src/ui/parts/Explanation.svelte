<script lang="ts">
  import { FINDINGS, type FindingCode } from '../../core/findings/registry.ts';
  import Icon from './Icon.svelte';

  const { code }: { code: FindingCode } = $props();
  const { title, explanation, clause, right, wrong } = $derived(FINDINGS[code]);
</script>

<div class="stack small explanation">
  <p><strong>{title}.</strong> {explanation}</p>
  <dl>
    <div class="tone-good">
      <dt><Icon name="tick" /> Right</dt>
      <dd><pre>{right}</pre></dd>
    </div>
    <div class="tone-bad">
      <dt><Icon name="cross" /> Wrong</dt>
      <dd><pre>{wrong}</pre></dd>
    </div>
  </dl>
  <p class="muted">{clause ? `Specification: ${clause}` : 'This check goes beyond the specification.'}</p>
</div>

<style>
  .explanation {
    gap: 8px;
    margin-top: 6px;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(220px, 100%), 1fr));
    gap: 8px;
  }
  dl div {
    padding: 6px 10px;
    border-radius: 4px;
    background: var(--wash);
  }
  dt {
    color: var(--tone);
    font-weight: 600;
  }
</style>
