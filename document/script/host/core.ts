/** What the Web APIs use of the engine. It is loaded outside their realm, and handed in: see build/realms.ts. */

export { imageSourceOf } from "../../attachment/image-source";
export { Canvases } from "../../canvas/canvases";
export { CanvasRenderingContext2D } from "../../canvas/context/context-2d";
export { CanvasGradient, CanvasPattern } from "../../canvas/paints";
export { Path2D } from "../../canvas/paths/path-2d";
export { matchesMedia } from "../../css/conditions/media-query";
export { evaluateSupports } from "../../css/conditions/supports";
export { EditableDeclarations, LONGHAND_NAMES, PROPERTY_NAMES } from "../../css/cssom/editable-declarations";
export { parseSelectorList } from "../../css/selectors/parse-selectors";
export type { Selector } from "../../css/selectors/selector";
export { SelectorMatcher } from "../../css/selectors/selector-matcher";
export type { ComponentValue } from "../../css/syntax/component-value";
export { parseRules, type RawRule } from "../../css/syntax/parse-rules";
export { parseComponentValues } from "../../css/syntax/parse-values";
export { serialize, serializeIdentifier, serializeString } from "../../css/syntax/serialize";
export { easing } from "../../css/values/easing";
export { lengthInPixels, StandaloneContext } from "../../css/values/standalone";
export { parseWhole } from "../../css/values/value-stream";
export { changeControl, setChecked, setFieldValue, setIndeterminate, setSelected } from "../../dom/control-changes";
export {
  fieldValueOf,
  inputTypeOf,
  isChecked,
  isDisabled,
  isTextField,
  optionsOf,
  selectedOptionOf,
} from "../../dom/control-state";
export { meterRangeOf, progressRangeOf } from "../../dom/control-values";
export { Document } from "../../dom/document";
export { type Attribute, Element, ElementState, PseudoElement } from "../../dom/element";
export { Comment, DocumentFragment, DocumentType, Node, ProcessingInstruction, ShadowRoot, Text } from "../../dom/node";
export { attachShadow } from "../../dom/shadow-tree";
export { faultsOf, isValid } from "../../dom/validity";
export { decodeScript } from "../../html/encoding";
export { readMetadata } from "../../html/parse-document";
export { parseHtml } from "../../html/parse-html";
export { parseXml } from "../../html/parse-xml";
export { controlOfLabel } from "../../input/activation";
export { entriesOf, formOwnerOf } from "../../input/form-data";
export { scrollTo } from "../../input/scrolling";
export { type ScriptKind, scriptKindOf } from "../../page/scripts";
export { resolvedValue } from "../../style/resolved-values";
export { PathMeasure } from "../../svg/geometry/path-measure";
export { parsePathData } from "../../svg/syntax/path-data";
export { parseNumbers } from "../../svg/syntax/scanner";
export { parseTransformList } from "../../svg/syntax/transform-list";
export { HtmlStream, parseHtmlFragment } from "./html-stream";
