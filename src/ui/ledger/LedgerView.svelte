<div class="view"><h1>Ledger</h1></div>
