// Buttons that hand text to the visitor.
import { button, h } from './dom.js';

const FEEDBACK_MS = 1500;
const DOWNLOAD_MS = 60_000;

/** A page that is served over plain HTTP has no `navigator.clipboard`. */
function copyBySelection(text: string): boolean {
  const area = document.body.appendChild(h('textarea', { class: 'unseen' }, text));
  area.select();
  const isCopied = document.execCommand('copy');
  area.remove();
  return isCopied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

export function copyButton(name: string, text: () => string): HTMLButtonElement {
  const element = button(name, async () => {
    element.textContent = (await copy(text())) ? 'Copied' : 'The browser refused';
    element.focus();
    setTimeout(() => (element.textContent = name), FEEDBACK_MS);
  });
  return element;
}

export function downloadButton(name: string, file: string, text: () => string): HTMLButtonElement {
  return button(name, () => {
    const href = URL.createObjectURL(new Blob([text()], { type: 'application/octet-stream' }));
    h('a', { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  });
}
