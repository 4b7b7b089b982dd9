/** Whether the work ends in time. It goes on either way. */
export async function endsWithin(work: Promise<unknown>, milliseconds: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<boolean>((resolve) => {
    // In two steps, so that an answer that came while this thread was busy is seen first.
    timer = setTimeout(() => (timer = setTimeout(resolve, milliseconds / 2, false)), milliseconds / 2);
  });
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}
