<script lang="ts">
  import { questions } from './questions.svelte.ts';

  let dialog: HTMLDialogElement | undefined = $state();

  // Closed before it is removed, so that the browser returns the focus to where it was.
  function answer(chosen: string | undefined): void {
    dialog?.close();
    questions.current?.close(chosen);
  }
</script>

{#if questions.current}
  {@const { title, text, choices } = questions.current}
  <dialog
    bind:this={dialog}
    aria-labelledby="question-title"
    aria-describedby="question-text"
    oncancel={() => answer(undefined)}
    {@attach (element) => element.showModal()}
  >
    <h2 id="question-title">{title}</h2>
    <p id="question-text">{text}</p>
    <div class="row">
      <button onclick={() => answer(undefined)}>Cancel</button>
      {#each choices as choice (choice.answer)}
        <button class={choice.style} onclick={() => answer(choice.answer)}>{choice.label}</button>
      {/each}
    </div>
  </dialog>
{/if}

<style>
  dialog {
    width: min(540px, 100vw - 24px);
    padding: 22px;
  }
  p {
    margin: 8px 0 20px;
    overflow-wrap: anywhere;
  }
  .row {
    justify-content: end;
  }
</style>
