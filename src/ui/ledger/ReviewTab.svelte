<script lang="ts">
  import HeldList from './HeldList.svelte';
</script>

<HeldList list="review" title="Review queue" whenEmpty="Nothing waits for review">
  Rejected records and conflicting copies wait here until a good version arrives, or you dismiss them.
</HeldList>
<HeldList list="withheld" title="Withheld" whenEmpty="No withheld records">
  Drafts are retained here. Nothing is extracted from them, and they are not part of the chain.
</HeldList>
