<script lang="ts">
  import { VERSION } from '../../core/version.ts';
  import { saveFile } from '../export/deliver.ts';
  import { licenceNotices, pageAsDelivered } from '../hosting.ts';

  let showsLicences = $state(false);
</script>

<section class="card stack" aria-labelledby="about">
  <h2 id="about">About</h2>
  <p>
    Aurigent Validator {VERSION}, for schema v3.2. It is an independent implementation of the published specification,
    not a product of Aurigent Research.
  </p>
  <p class="muted">
    A saved copy is one file that runs with no server and no network. It holds this deployment’s policy and none of your
    records, and does not share this page’s ledger. Other pages opened from files may be able to read what it stores.
  </p>
  <p>
    <button onclick={() => saveFile('aurigent-validator.html', pageAsDelivered())}>Save a copy of this page</button>
  </p>
  <details bind:open={showsLicences}>
    <summary>Licences of this page and the libraries in it</summary>
    {#if showsLicences}<pre>{licenceNotices()}</pre>{/if}
  </details>
</section>

<style>
  pre {
    margin-top: 12px;
    font-size: 0.76rem;
  }
</style>
