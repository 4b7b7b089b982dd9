<script lang="ts">
  interface Props {
    page: number;
    pages: number;
    zoom: number;
    onPage: (page: number) => void;
    onZoom: (zoom: number) => void;
  }

  const { page, pages, zoom, onPage, onZoom }: Props = $props();
  const ZOOMS = [0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];
  const KEY = { label: 'Label', value: 'Value', warning: 'Finding', 'left-out': 'Left out' };
  const step = (by: number): void => onZoom(ZOOMS[ZOOMS.indexOf(zoom) + by] ?? zoom);
</script>

<div class="row small controls">
  <label class="row">
    Page
    <input
      type="number"
      min="1"
      max={pages}
      value={page}
      onchange={({ currentTarget }) =>
        onPage(Math.max(1, Math.min(Math.round(currentTarget.valueAsNumber) || 1, pages)))}
    />
    of {pages.toLocaleString('en-GB')}
  </label>
  <div class="row zoom" role="group" data-repeats aria-label="Zoom">
    <button class="compact" data-repeats aria-label="Zoom out" onclick={() => step(-1)}>−</button>
    <button class="compact" title="Fit the width" aria-pressed={zoom === 1} onclick={() => onZoom(1)}>Fit</button>
    <button class="compact" data-repeats aria-label="Zoom in" onclick={() => step(1)}>+</button>
  </div>
  <ul class="bare row push key" aria-label="Key to the marks">
    {#each Object.entries(KEY) as [kind, name] (kind)}
      <li><span class="highlight {kind}"></span>{name}</li>
    {/each}
  </ul>
</div>

<style>
  .controls {
    gap: 4px 16px;
    padding: 6px var(--gutter);
    border-bottom: 1px solid var(--line);
  }
  label.row input[type='number'] {
    width: 4.6em;
    min-height: 26px;
    padding: 0 2px 0 6px;
  }
  .zoom {
    gap: 3px;
  }
  .key {
    gap: 12px;
  }
  span {
    display: inline-block;
    width: 16px;
    height: 9px;
    margin-right: 6px;
  }
  @media print {
    .controls {
      display: none;
    }
  }
</style>
