import { resetControl } from "../dom/control-changes";
import { closest, isSubmitButton, isTextField } from "../dom/control-state";
import type { Element } from "../dom/element";
import { isValid } from "../dom/validity";
import { sendSyntheticClick } from "./activation";
import { isConnected } from "./ancestry";
import { bodyOf, controlsOf, entriesOf, formOwnerOf, queryOf } from "./form-data";
import type { PageInput } from "./page-input";

/** https://html.spec.whatwg.org/#form-submission-2 */
export class Forms {
  /** Scripts replace it, since they may add to the entries. */
  entriesOf = entriesOf;
  /** Those whose `submit` event is under way. */
  readonly #submitting = new Set<Element>();

  constructor(private readonly input: PageInput) {}

  /** As a button does: the form must be valid, and the page may cancel it. */
  requestSubmit(form: Element, submitter: Element | null = null): void {
    const validates = !form.hasAttribute("novalidate") && !submitter?.hasAttribute("formnovalidate");
    if (this.#submitting.has(form) || (validates && !this.reportValidity(controlsOf(form)))) return;
    this.#submitting.add(form);
    const proceeds = this.input.dispatch(form, "submit", "SubmitEvent", { bubbles: true, cancelable: true, submitter });
    this.#submitting.delete(form);
    if (proceeds) this.submit(form, submitter);
  }

  submit(form: Element, submitter: Element | null = null): void {
    if (!isConnected(form)) return;
    const { document } = form;
    const setting = (name: string): string => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";
    const method = setting("method").toLowerCase();
    if (method === "dialog") {
      const dialog = closest(form, "dialog");
      if (dialog) this.input.topLayer.closeDialog(dialog, submitter?.getAttribute("value"));
      return;
    }
    const action = setting("action") ? document.resolveUrl(setting("action")) : document.url;
    if (!action) return;
    const entries = this.entriesOf(form, submitter);
    const url = new URL(action);
    if (method !== "post" && url.protocol !== "javascript:") url.search = `?${queryOf(entries)}`;
    const body = method === "post" ? { form: bodyOf(entries, setting("enctype").toLowerCase()) } : {};
    this.input.navigate({ url: url.href, ...body });
  }

  /** https://html.spec.whatwg.org/#implicit-submission */
  submitImplicitly(field: Element): void {
    this.input.editor.commit(field);
    const form = formOwnerOf(field);
    if (!form) return;
    const controls = controlsOf(form);
    const button = controls.find(isSubmitButton);
    if (button) sendSyntheticClick(this.input, button);
    else if (controls.filter((each) => each.htmlName === "input" && isTextField(each)).length <= 1)
      this.requestSubmit(form);
  }

  reset(form: Element): void {
    if (!this.input.dispatch(form, "reset", "Event", { bubbles: true, cancelable: true })) return;
    for (const control of controlsOf(form)) resetControl(control);
  }

  /** https://html.spec.whatwg.org/#interactively-validate-the-constraints: the first at fault takes the focus. */
  reportValidity(controls: readonly Element[]): boolean {
    const invalid = controls.filter((control) => isValid(control) === false);
    const [first] = invalid.filter((control) => this.input.dispatch(control, "invalid", "Event", { cancelable: true }));
    if (first) this.input.focus.moveTo(first);
    return invalid.length === 0;
  }
}
