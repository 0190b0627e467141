/** The entry of a page's Web APIs. Importing a file adds its interfaces. */

import "./worker-and-window";
import "./animation/css-animations";
import "./canvas/canvas";
import "./css/adopted-sheets";
import "./css/element-styles";
import "./css/font-loading";
import "./dom/collections/dataset";
import "./dom/markup/markup-members";
import "./dom/mutation-observers/mutation-observer";
import "./dom/nodes/attr";
import "./dom/nodes/character-data";
import "./dom/nodes/document";
import "./dom/nodes/implementation";
import "./dom/nodes/parents-and-children";
import "./dom/ranges/selection";
import "./dom/shadow/shadow-root";
import "./dom/traversal";
import "./dom/xpath/xpath";
import "./execution/handler-attributes";
import "./forms/controls";
import "./forms/element-internals";
import "./forms/fields";
import "./forms/form";
import "./forms/select";
import "./geometry/intersection-observer";
import "./geometry/resize-observer";
import "./html/html-element";
import "./html/html-document";
import "./html/images";
import "./html/links";
import "./html/media";
import "./html/tables";
import "./input/dialogs";
import "./input/engine-events";
import "./input/gamepads";
import "./input/interaction";
import "./svg/svg-elements";
import "./window/fullscreen";
import "./window/location";
import "./window/media-queries";
import "./window/storage";
import type { DocumentSource, PageScripts } from "../page/scripts";
import { installInterfaces } from "./bindings/interfaces";
import { defineStyleProperties } from "./css/style-declaration";
import { defineNavigator } from "./window/navigator";
import { runPage } from "./window/page-scripts";
import { completeWindow } from "./window/window";

export function start(source: DocumentSource | null): PageScripts {
  defineNavigator("Window", "Navigator", {
    cookieEnabled: true,
    maxTouchPoints: 0,
    plugins: [],
    mimeTypes: [],
    pdfViewerEnabled: false,
  });
  installInterfaces("Window");
  defineStyleProperties();
  completeWindow();
  return runPage(source);
}
