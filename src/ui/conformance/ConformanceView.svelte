<div class="view"><h1>Conformance</h1></div>
