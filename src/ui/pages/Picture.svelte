<script lang="ts">
  import { messageOf } from '../../core/wording.ts';
  import { notify } from '../parts/toasts.svelte.ts';
  import { draw, type PictureRequest } from './drawing.ts';

  interface Props extends PictureRequest {
    /** The document's place in the batch. */
    index: number;
    label: string;
    guard: string | undefined;
    onDrawn?: (gaps: number) => void;
  }

  const { index, page, scale, region, label, guard, onDrawn }: Props = $props();
  let canvas: HTMLCanvasElement;
  let fault = $state<string>();
  let isDrawn = $state(false);
  // As text, so that an equal request in a new object does not draw again.
  const wanted = $derived(JSON.stringify([index, { page, scale: scale * devicePixelRatio, region }]));

  // The last picture stays, stretched, until one of the new size has come.
  $effect(() => {
    const stop = new AbortController();
    draw(...(JSON.parse(wanted) as [number, PictureRequest]), stop.signal).then(
      (picture) => {
        if (picture && !stop.signal.aborted) {
          Object.assign(canvas, { width: picture.bitmap.width, height: picture.bitmap.height });
          canvas.getContext('2d')?.drawImage(picture.bitmap, 0, 0);
          isDrawn = true;
          fault = undefined;
          onDrawn?.(picture.gaps);
        }
        picture?.bitmap.close();
      },
      (error: unknown) => (fault = messageOf(error)),
    );
    return () => stop.abort();
  });

  /** The pixels of a canvas are otherwise held until the garbage collector gets to it. */
  const freeWhenGone = (element: HTMLCanvasElement) => () => void Object.assign(element, { width: 0, height: 0 });

  function keepIn(event: Event): void {
    if (!guard) return;
    event.preventDefault();
    notify(`This picture holds ${guard.replaceAll(' ', ' and ')} content, so it cannot be copied or saved.`, 'warn');
  }
</script>

<div
  class={['picture', { guard }]}
  role="img"
  aria-label={fault ?? label}
  aria-busy={!isDrawn && !fault}
  oncontextmenu={keepIn}
  ondragstart={keepIn}
>
  <canvas bind:this={canvas} width="0" height="0" {@attach freeWhenGone}></canvas>
  {#if fault}<p class="small">{fault}</p>{/if}
</div>

<style>
  .picture,
  canvas,
  p {
    position: absolute;
    inset: 0;
  }
  .picture {
    background: #fff;
    user-select: none;
  }
  canvas {
    width: 100%;
    height: 100%;
  }
  /* A browser offers to copy or save a canvas only where the pointer can reach it. */
  .guard canvas {
    pointer-events: none;
  }
  p {
    padding: 12px;
    background: var(--surface);
  }
</style>
