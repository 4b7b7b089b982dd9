<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FragmentExtraction } from '../../core/report.ts';
  import { count } from '../../core/wording.ts';

  interface Props {
    record: FragmentExtraction['record'];
    isOpen?: boolean;
    children: Snippet;
  }

  let { record, isOpen = $bindable(false), children }: Props = $props();

  const LONGEST_VALUE = 24;

  const brief = $derived(
    [record.version && `version ${record.version}`, record.status, record.issued_date && `issued ${record.issued_date}`]
      .flatMap((part) => part?.slice(0, LONGEST_VALUE) || [])
      .join(' · '),
  );
</script>

<!-- Folded, since its fields would push the entries out of sight. -->
<details class="card" bind:open={isOpen}>
  <summary>
    <strong>Record</strong>
    <span class="small muted">{brief} · {count(Object.keys(record).length, 'field')}</span>
  </summary>
  {@render children()}
</details>

<style>
  details {
    padding-block: 8px;
  }
  details[open] summary {
    margin-bottom: 8px;
  }
</style>
