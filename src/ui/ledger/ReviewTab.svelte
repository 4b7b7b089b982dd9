<script lang="ts">
  import HeldList from './HeldList.svelte';
</script>

<HeldList list="review" title="Review queue" whenEmpty="Nothing waits for review">
  Rejected records and conflicting copies wait here until a version arrives that says all that they say, or you decide.
</HeldList>
<HeldList list="answered" title="Decided">
  Copies that have left the review queue stay here until you remove them.
</HeldList>
<HeldList list="withheld" title="Withheld drafts">
  Drafts are retained here. Nothing is extracted from them, and they are not part of the chain.
</HeldList>
