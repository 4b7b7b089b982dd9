/** The text that the browser's own print would have. */
export async function printed(page) {
  await page.emulateMedia({ media: 'print' });
  const text = await page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    let shown = '';
    while (walker.nextNode()) {
      const parent = walker.currentNode.parentElement;
      const box = parent.closest('select') ?? parent;
      if (box.checkVisibility() && getComputedStyle(box).fontSize !== '0px') shown += walker.currentNode.data;
    }
    return shown;
  });
  await page.emulateMedia({ media: null });
  return text;
}

export async function copiedWhole(app) {
  await app.page.evaluate(() => getSelection().selectAllChildren(document.querySelector('main')));
  await app.page.keyboard.press('ControlOrMeta+C');
  return app.clipboard();
}
