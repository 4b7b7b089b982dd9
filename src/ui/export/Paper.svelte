<script lang="ts">
  import SheetBody from '../sheet/SheetBody.svelte';
  import PrintedReport from './PrintedReport.svelte';
  import type { Printable } from './printing.svelte.ts';

  const { content }: { content: Printable } = $props();
</script>

<!-- A table, because browsers repeat its head, and so the marking, on every page. -->
<table class="report">
  {#if content.notice}
    <thead><tr><th><p class="marking">{content.notice}</p></th></tr></thead>
  {/if}
  <tbody>
    <tr>
      <td>
        {#if 'sheet' in content}<SheetBody sheet={content.sheet} />{:else}<PrintedReport report={content} />{/if}
      </td>
    </tr>
  </tbody>
</table>

<style>
  .report {
    display: none;
    width: 100%;
    font-size: 9.5pt;
    table-layout: fixed;
    overflow-wrap: anywhere;
  }
  @media print {
    .report {
      display: table;
    }
  }
  .marking {
    margin-bottom: 10pt;
    padding: 3pt;
    border: 1.5pt solid;
  }
</style>
