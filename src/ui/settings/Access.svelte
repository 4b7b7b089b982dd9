<script lang="ts">
  import { ACCESS_CLASSES, type AccessClass } from '../../core/access/classes.ts';
  import type { Policy } from '../../core/access/policy.ts';
  import type { Settings } from '../../core/settings.ts';

  interface Props {
    policy: Policy;
    settings: Settings;
    onChange: (change: Partial<Settings>) => void;
  }

  const { policy, settings, onChange }: Props = $props();

  function allow(name: AccessClass, isAllowed: boolean): void {
    const others = settings.switchedOff.filter((other) => other !== name);
    onChange({ switchedOff: isAllowed ? others : [...others, name] });
  }
</script>

<section class="card stack" aria-labelledby="access">
  <h2 id="access">Access</h2>
  <p class="muted">
    Whoever hosts this page sets what it is authorized to read. You can narrow that, never widen it. Records of a
    classification that is off are denied, and those already stored are hidden.
  </p>
  <div class="row classes" role="group" aria-labelledby="access">
    {#each ACCESS_CLASSES as name (name)}
      {@const isAuthorized = policy.authorize.includes(name)}
      <label class="choice">
        <input
          type="checkbox"
          disabled={!isAuthorized}
          bind:checked={() => isAuthorized && !settings.switchedOff.includes(name), (checked) => allow(name, checked)}
        />
        {name}
        {#if !isAuthorized}<span class="small muted">(not authorized here)</span>{/if}
      </label>
    {/each}
  </div>
  <dl class="small">
    <dt class="muted">The ledger keeps</dt>
    <dd>{policy.retain === 'ids' ? 'IDs and links only, and no text of any entry' : 'Whole records'}</dd>
    <dt class="muted">RESTRICTED and INTERNAL content</dt>
    <dd>
      {policy.restrictedExport === 'never'
        ? 'Is never copied, downloaded, printed or backed up'
        : 'Goes into a copy only when you confirm that it stays on this system'}
    </dd>
  </dl>
</section>

<style>
  .classes {
    gap: 0 24px;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(45%) 1fr;
    gap: 4px 20px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
</style>
