<script lang="ts">
  import type { Snippet } from 'svelte';
  import { asText, type ExtractedField } from '../../core/record/field-values.ts';

  interface Props {
    fields: ExtractedField[];
    onJump?: (path: string) => void;
    /** Names a field, for the `data-spot` by which it can be gone to. */
    keyOf?: (path: string) => string;
    /** Makes each entity's name a link. */
    onName?: (name: string) => void;
    /** Goes beside a field's name. */
    beside?: Snippet<[path: string]>;
  }

  const { fields, onJump, keyOf, onName, beside }: Props = $props();
  /** The editor and the exports have the rest. A longer text would stall the page. */
  const MOST_CHARACTERS = 20_000;
  const MOST_ITEMS = 200;
</script>

<dl>
  {#each fields as { field, path, value } (path)}
    {@const text = asText(value)}
    <dt>
      {#if onJump}
        <button
          class="link caption"
          title="Show {path} in the source"
          data-spot={keyOf?.(path)}
          onclick={() => onJump(path)}
        >
          {field.anchor}
        </button>
      {:else}
        <span class="caption">{field.anchor}</span>
      {/if}
      {@render beside?.(path)}
    </dt>
    {#if value === null}
      <dd class="muted">None: the first of its chain</dd>
    {:else if text === ''}
      <dd class="muted">Empty</dd>
    {:else if Array.isArray(value) && value.length <= MOST_ITEMS}
      <dd>
        <ul class="bare row">
          {#each value as item, index (index)}<li dir="auto">
              {#if onName && field.anchor === 'ENTITY'}<button class="link" onclick={() => onName(item)}>
                  {item}
                </button>{:else}{item}{/if}
            </li>{/each}
        </ul>
      </dd>
    {:else}
      <dd class={['value', { mono: field.kind === 'line' }]} dir="auto">
        {text.slice(0, MOST_CHARACTERS)}{#if text.length > MOST_CHARACTERS}<em class="muted">
            … (shortened here)
          </em>{/if}
      </dd>
    {/if}
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: 12em minmax(0, 1fr);
    align-items: baseline;
    gap: 2px 12px;
    font-size: 0.93rem;
    overflow-wrap: anywhere;
  }
  .value {
    white-space: pre-wrap;
  }
  button.caption {
    color: var(--muted);
    font-size: 0.74rem;
    font-weight: 600;
    text-decoration-style: dotted;
  }
  dt:focus-within + dd {
    border-radius: 3px;
    background: var(--accent-wash);
  }
  ul {
    gap: 4px;
  }
  li {
    padding: 0 7px;
    border-radius: 4px;
    background: var(--sunken);
    font-size: 0.87rem;
  }
  @media (max-width: 560px) {
    dl {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
    }
    dd {
      margin-bottom: 6px;
    }
  }
</style>
