<script lang="ts">
  import { classesOfPage, clearForDrawing } from '../../core/access/pictures.ts';
  import type { CheckedDocument } from '../../core/check/checked.ts';
  import { markAt, marksWhere } from '../../core/pages/page-marks.ts';
  import type { Finding } from '../../core/report.ts';
  import type { PageBox } from '../../core/text/printed.ts';
  import { guardOf } from '../export/guard.ts';
  import { session } from '../session.svelte.ts';
  import Picture from './Picture.svelte';

  const { document, index, finding }: { document: CheckedDocument; index: number; finding: Finding } = $props();
  /** In points: about two lines above and below, and a few words to each side. */
  const AROUND = 30;
  const BESIDE = 14;
  const NARROWEST = 240;
  const SCALE = 2;
  /** How much of the text as read is shown before and after the place. */
  const CONTEXT = 60;

  const place = $derived.by(() => {
    const { source } = document;
    const mark = source?.marks && markAt(source.marks, finding);
    if (!source?.marks || !mark || !clearForDrawing(document, mark.page, session.policy?.authorize ?? []))
      return undefined;
    const [left, top, right, bottom] = mark.box;
    const paragraph = marksWhere(source.marks, (_, page, line) => page === mark.page && line === mark.line)
      .map(({ box }) => box)
      .filter((box) => box[3] > top - AROUND && box[1] < bottom + AROUND);
    const from = Math.min(left, ...paragraph.map((box) => box[0])) - BESIDE;
    const to = Math.max(from + NARROWEST, right + BESIDE, ...paragraph.map((box) => box[2] + BESIDE));
    const region: PageBox = [from, top - AROUND, to, bottom + AROUND];
    const line = source.text.split('\n', mark.line).at(-1) ?? '';
    const start = mark.column - 1;
    const end = mark.column - 1 + mark.length;
    const before = (start > CONTEXT ? '…' : '') + line.slice(Math.max(0, start - CONTEXT), start);
    const after = line.slice(end, end + CONTEXT) + (line.length > end + CONTEXT ? '…' : '');
    return { ...mark, region, before, text: line.slice(start, end), after };
  });

  let isInSight = $state(false);
  function watch(element: Element): () => void {
    const observer = new IntersectionObserver((entries) => (isInSight = entries.at(-1)?.isIntersecting ?? false));
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

{#if place}
  {@const { page, region, box, before, text, after } = place}
  {@const width = region[2] - region[0]}
  {@const height = region[3] - region[1]}
  {@const guard = guardOf(...classesOfPage(document, page))}
  <div class="pair" data-guarded={guard}>
    <figure style:flex="2 1 {1.3 * width}px">
      <figcaption class="caption">On page {page}</figcaption>
      <div class="cut" style:aspect-ratio={width / height} style:max-width="{width * 1.6}px" {@attach watch}>
        {#if isInSight}<Picture {index} {page} scale={SCALE} {region} {guard} label="The place on page {page}" />{/if}
        <span
          class="highlight warning"
          style:left="{(100 * (box[0] - region[0])) / width}%"
          style:top="{(100 * (box[1] - region[1])) / height}%"
          style:width="{(100 * (box[2] - box[0])) / width}%"
          style:height="{(100 * (box[3] - box[1])) / height}%"
        ></span>
      </div>
    </figure>
    <figure>
      <figcaption class="caption">As read</figcaption>
      <p class="small" dir="auto">{before}<mark>{text}</mark>{after}</p>
    </figure>
  </div>
{/if}

<style>
  .pair {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 14px;
    margin: 8px 0 4px;
  }
  figure {
    flex: 1 1 180px;
    min-width: 0;
  }
  .cut {
    position: relative;
    outline: 1px solid var(--line);
    background: #fff;
  }
  span {
    position: absolute;
    pointer-events: none;
  }
  mark {
    background: var(--warn-wash);
    color: inherit;
  }
</style>
