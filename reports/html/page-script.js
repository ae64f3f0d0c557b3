// Runs in the report: saves a figure or a table, and unfolds what a link or the printer needs.
for (const button of document.querySelectorAll('button[data-save]')) {
  button.hidden = false;
  button.addEventListener('click', () => {
    const source = button.closest('.savable').firstElementChild;
    const text = source.content?.textContent ?? new XMLSerializer().serializeToString(source);
    const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: button.dataset.save }).click();
  });
}

function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  const fold = target?.closest('details:not([open])');
  if (!fold) return;
  fold.open = true;
  target.scrollIntoView();
}
addEventListener('hashchange', unfoldTarget);
unfoldTarget();

addEventListener('beforeprint', () => {
  for (const fold of document.querySelectorAll('details.printed')) fold.open = true;
});
