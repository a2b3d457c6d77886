import type { Text } from "@codemirror/state";
import { Analysis } from "./analysis.js";
import { button, byId, prose } from "./dom.js";
import { type Draft, storeDraft } from "./draft.js";
import { acceptDrops } from "./drop-zone.js";
import type { Identity } from "./editor/document-state.js";
import { SourceEditor } from "./editor/source-editor.js";
import type { Sample } from "./embedded.js";
import { FileOpener } from "./file-opener.js";
import { download } from "./files.js";
import { FORMAT_IDS, fileNameIn, formatId } from "./formats.js";
import type { Linked } from "./link.js";
import { GrammarPanel } from "./panels/grammar.js";
import { Notice } from "./panels/notice.js";
import { connectTabs } from "./panels/tabs.js";
import { quote } from "./phrases.js";
import { Sharing } from "./sharing.js";

/** Connects the page's controls to the editor. */
export class Playground {
  private readonly readAs: HTMLSelectElement = byId("read-as", HTMLSelectElement);
  private readonly grammar: GrammarPanel = new GrammarPanel();
  private readonly notice: Notice = new Notice();
  private readonly opener: FileOpener = new FileOpener();
  private readonly editor: SourceEditor;
  private readonly analysis: Analysis;
  /** Whether the text has changes that exist nowhere else. */
  private edited: boolean;

  constructor({ text, fileName, edited }: Draft, samples: readonly Sample[]) {
    this.edited = edited;
    this.editor = new SourceEditor(byId("editor", HTMLElement), text, { fileName }, (typed) => this.changed(typed));
    this.analysis = new Analysis(this.editor);
    this.connectSamples(samples);
    this.connectFiles();
    this.readAs.append(...FORMAT_IDS.map((format) => new Option(format.toUpperCase(), format)));
    this.readAs.addEventListener("change", () => this.editor.readAs(formatId(this.readAs.value)));
    connectTabs(byId("tabs", HTMLElement), () => this.grammar.load());
    window.addEventListener("pagehide", () => storeDraft(this.editor.doc, this.editor.identity.fileName, this.edited));
    window.addEventListener("beforeunload", (event) => {
      if (this.edited && this.editor.doc.length > 0) event.preventDefault();
    });
    this.changed(false);
    this.connectLinks(samples);
  }

  private connectLinks(samples: readonly Sample[]): void {
    const { editor, analysis } = this;
    const current = (): Linked => ({ text: editor.doc.toString(), ...editor.identity, to: analysis.target });
    const wouldDisplace = (text: string): boolean =>
      !["", text, ...samples.map((sample) => sample.text)].includes(editor.doc.toString());
    const open = ({ text, to, ...identity }: Linked): void => {
      this.opener.cancel();
      analysis.target = to ?? analysis.target;
      this.replaceText(text, identity, []);
      byId("samples", HTMLSelectElement).value = "";
    };
    new Sharing({ current, wouldDisplace, open }, this.notice).connect();
  }

  private connectSamples(samples: readonly Sample[]): void {
    const menu = byId("samples", HTMLSelectElement);
    menu.append(...samples.map(({ title, file }) => new Option(title, file)));
    menu.addEventListener("change", () => {
      const sample = samples.find(({ file }) => file === menu.value);
      if (!sample) return;
      this.opener.cancel();
      this.replaceText(sample.text, { fileName: sample.file }, []);
      menu.value = sample.file;
    });
    menu.value = samples.find(({ text }) => text === this.editor.doc.toString())?.file ?? "";
  }

  private connectFiles(): void {
    const picker = byId("file", HTMLInputElement);
    byId("open", HTMLElement).addEventListener("click", () => picker.click());
    picker.addEventListener("change", () => {
      void this.openFiles([...(picker.files ?? [])]);
      // Otherwise the same file could not be picked twice.
      picker.value = "";
    });
    acceptDrops((files) => void this.openFiles(files));
    byId("save", HTMLElement).addEventListener("click", () => {
      const { doc, format, identity } = this.editor;
      download(new Blob([doc.toString()]), fileNameIn(format, identity.fileName));
      this.edited = false;
    });
  }

  private async openFiles([file, ...others]: readonly File[]): Promise<void> {
    if (!file) return;
    this.notice.show(prose(`Opening ${quote(file.name)}…`));
    try {
      const opened = await this.opener.open(file);
      if (!opened) return;
      const remarks = [
        ...(opened.assumedLatin1 ? ["The file is not UTF-8, so it was read as Latin-1."] : []),
        ...(others.length > 0 ? ["Only the first of the files was opened."] : []),
      ];
      this.replaceText(opened.doc, { fileName: file.name }, remarks);
      byId("samples", HTMLSelectElement).value = "";
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      this.notice.show(prose(`${quote(file.name)} was not opened: ${reason}.`));
    }
  }

  private replaceText(text: Text | string, identity: Identity, remarks: readonly string[]): void {
    const replacesEdits = this.edited && this.editor.doc.length > 0;
    this.editor.open(text, identity);
    this.edited = false;
    const message = [...remarks, ...(replacesEdits ? ["Your edited text was replaced."] : [])].join(" ");
    const actions = replacesEdits ? [button("link", () => this.editor.undo(), "Undo")] : [];
    if (message) this.notice.show([message], ...actions);
    else this.notice.clear();
  }

  private changed(typed: boolean): void {
    const { format, identity } = this.editor;
    if (typed) {
      this.edited = true;
      this.notice.clear();
      byId("samples", HTMLSelectElement).value = "";
    }
    byId("file-name", HTMLElement).textContent = identity.fileName || "Untitled";
    this.readAs.options[0].text = format && !identity.readAs ? `${format.toUpperCase()} (detected)` : "Detect";
    this.readAs.value = identity.readAs ?? "";
    this.grammar.follow(format);
    this.analysis.restart(typed);
  }
}
