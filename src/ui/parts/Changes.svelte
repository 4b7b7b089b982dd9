<script lang="ts">
  import { compareEditions } from '../../core/comparing/compare-editions.ts';
  import { editionOfExtraction } from '../../core/comparing/editions.ts';
  import type { FragmentExtraction } from '../../core/report.ts';
  import { collapseWhitespace } from '../../core/text/normalize.ts';
  import Differences from './Differences.svelte';

  interface Props {
    titles: [before: string, after: string];
    before: FragmentExtraction;
    after: FragmentExtraction;
    /** Where a word is broken counts too. */
    showsWordBreaks?: boolean;
  }

  const { titles, before, after, showsWordBreaks = false }: Props = $props();

  const differences = $derived(
    compareEditions([before, after].map(editionOfExtraction), showsWordBreaks ? collapseWhitespace : undefined),
  );
</script>

<Differences {titles} {differences} isChange />
