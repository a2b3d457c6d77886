/** `812 bytes`, `20.3 MB`. */
export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  const [unit, size] = bytes < 1e6 ? ["kB", bytes / 1e3] : ["MB", bytes / 1e6];
  return `${Number(size.toFixed(1))} ${unit}`;
}

/** The browser may go on reading from the address after the click. */
const ADDRESS_LIFETIME_MS = 60_000;

export function download(content: Blob, fileName: string): void {
  const link = document.createElement("a");
  // Without a type the browser guesses one, and may add its ending to the name.
  link.href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFETIME_MS);
}
