/** How long a button says what came of a click. */
const FEEDBACK_MS = 2000;

/** Gives false if the browser refuses, as it does on a host without HTTPS. */
export async function copy(content: Blob): Promise<boolean> {
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ "text/plain": content.slice(0, content.size, "text/plain") }),
    ]);
    return true;
  } catch {
    return false;
  }
}

/** Has a button show `feedback` for a moment, and then `label` again. */
export function flash(button: HTMLElement, feedback: string, label: string): void {
  button.textContent = feedback;
  setTimeout(() => button.replaceChildren(label), FEEDBACK_MS);
}
