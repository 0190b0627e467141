/** The Web APIs that a page and a worker both have. */

import "./console/console";
import "./events/event-target";
import "./events/message-channel";
import "./execution/modules";
import "./files/file-reader";
import "./loop/timers";
import "./network/event-source";
import "./network/web-socket";
import "./network/xml-http-request";
import "./window/borrowed";
import "./window/language-additions";
import "./window/performance";
