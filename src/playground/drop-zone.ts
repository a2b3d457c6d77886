/** Lets files be dropped anywhere on the page. */
export function acceptDrops(receive: (files: readonly File[]) => void): void {
  const { classList } = document.body;
  const onFiles = (type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event);
    };
    // Capturing comes before the editor, which would insert the file at the cursor as UTF-8.
    window.addEventListener(type, listener, { capture: true });
  };
  onFiles("dragover", () => classList.add("dropping"));
  onFiles("dragleave", ({ relatedTarget }) => classList.toggle("dropping", relatedTarget !== null));
  onFiles("drop", ({ dataTransfer }) => {
    classList.remove("dropping");
    receive([...(dataTransfer?.files ?? [])]);
  });
}
