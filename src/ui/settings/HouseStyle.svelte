<script lang="ts">
  import { isAuthorized } from '../../core/access/classes.ts';
  import type { OwnRule } from '../../core/house-style/own-rules.ts';
  import { count } from '../../core/wording.ts';
  import { guardOf } from '../export/guard.ts';
  import { send } from '../export/send.ts';
  import FilePicker from '../parts/FilePicker.svelte';
  import { attempt } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { addRules, removeRule } from './house-rules.ts';

  const KINDS = { ignore: 'Left out', closing: 'Ends a body' };

  const shipped = $derived(session.state?.shippedRules ?? []);
  const own = $derived(session.state?.settings.houseRules ?? []);
  const mayShow = ({ classes }: OwnRule): boolean => isAuthorized(classes, session.policy?.authorize ?? []);

  async function importFrom([file]: File[]): Promise<void> {
    const rules = file && (await attempt(() => session.call('readHouseStyle', file, file.name)));
    if (rules) await addRules(rules, (added) => `${count(added, 'line')} added to the house style.`);
  }
</script>

<section class="card stack" aria-labelledby="house-style-title">
  <h2 id="house-style-title">House style</h2>
  <p class="muted">
    Lines of the issuer’s design that are no part of a record. Add one where a result doubts it. # stands for any
    number.
  </p>
  {#if shipped.length + own.length > 0}
    <table class="table">
      <thead><tr><th>Line</th><th>Effect</th><th><span class="visually-hidden">Action</span></th></tr></thead>
      <tbody>
        {#each [...shipped, ...own] as rule, index (index)}
          <tr>
            <td class="line" data-guarded={guardOf(...rule.classes)}>
              {mayShow(rule) ? rule.text : 'Not shown: it is from a record that you may not read.'}
            </td>
            <td>{KINDS[rule.kind]}</td>
            <td>
              {#if index < shipped.length}
                <span class="muted">Came with the page</span>
              {:else}
                <button class="compact" onclick={() => removeRule(rule)}>Remove</button>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <div class="row">
    <FilePicker label="Import a house style" onChoose={importFrom} />
    {#if shipped.length + own.length > 0}
      <button onclick={() => send({ kind: 'house style' }, 'downloaded')}>Export the house style</button>
    {/if}
  </div>
</section>

<style>
  .line {
    width: 60%;
    overflow-wrap: anywhere;
  }
</style>
