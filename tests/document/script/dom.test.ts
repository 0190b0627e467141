import { test } from "vitest";
import { expectValues } from "./scripted-page";

const make = (markup: string) =>
  `const div = document.createElement("div"); div.innerHTML = ${JSON.stringify(markup)};`;

test("nodes are inserted, moved and removed, and a tree stays valid", () =>
  expectValues("", [
    [`${make("<a></a><b></b>")} div.insertBefore(div.lastChild, div.firstChild); div.innerHTML`, "<b></b><a></a>"],
    [
      `${make("<a></a><b></b>")} const [a, b] = div.children; a.after("x", a, b); b.before(1); a.replaceWith(b, "y"); div.innerHTML`,
      "x<b></b>y1",
    ],
    [
      `${make("a")} const fragment = new DocumentFragment(); fragment.append("b", new Comment("c")); div.prepend(fragment); [div.innerHTML, fragment.hasChildNodes()]`,
      ["b<!--c-->a", false],
    ],
    [
      `${make("<p></p>")} [() => div.firstChild.append(div), () => div.removeChild(document.body), () => document.append(div)].map(errorOf)`,
      ["HierarchyRequestError", "NotFoundError", "HierarchyRequestError"],
    ],
    [
      `${make("one")} const old = div.firstChild; div.textContent = 2; [old.data, old.parentNode, div.firstChild.nodeValue]`,
      ["one", null, "2"],
    ],
    [
      `${make("abc")} div.firstChild.splitText(1); div.append(""); const count = div.childNodes.length; div.normalize(); [count, div.childNodes.length]`,
      [3, 1],
    ],
    [
      `${make("<p a=1><b>x</b></p>")} const copy = div.cloneNode(true); [copy.isEqualNode(div), div.cloneNode().isEqualNode(div), copy.isConnected]`,
      [true, false, false],
    ],
    [
      `${make("<a><i></i></a><b></b>")} const [a, i, b] = div.querySelectorAll("*"); [[a, b], [b, i], [a, i], [i, a]].map(([x, y]) => x.compareDocumentPosition(y))`,
      [4, 2, 20, 10],
    ],
  ]));

test("attributes have names, namespaces and reflections", () =>
  expectValues("", [
    [
      `${make("")} div.setAttribute("DATA-Big-One", 1); div.dataset.nextOne = 2; delete div.dataset.none; [{ ...div.dataset }, div.getAttributeNames()]`,
      [{ bigOne: "1", nextOne: "2" }, ["data-big-one", "data-next-one"]],
    ],
    [
      `${make("<svg viewBox='0 0 1 2'><use/></svg>")} const use = div.querySelector("use"); use.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", "#a"); [div.innerHTML, use.href.baseVal, div.firstChild.viewBox.baseVal.height]`,
      [`<svg viewBox="0 0 1 2"><use xlink:href="#a"></use></svg>`, "#a", 2],
    ],
    [
      `${make("<p a=1 b=2></p>")} const { attributes } = div.firstChild; attributes.a.value = 3; attributes.removeNamedItem("b"); [...attributes].map(({ name, value }) => name + value)`,
      ["a3"],
    ],
    [
      `${make("")} div.className = "a  b a"; div.classList.toggle("c"); div.classList.replace("a", "d"); [div.className, div.classList[1], errorOf(() => div.classList.add("x y"))]`,
      ["d b c", "b", "InvalidCharacterError"],
    ],
    [
      `${make("<a href='/x?y#z'></a><input maxlength=-1 readonly><button type=odd></button>")} const [a, input, button] = div.children; a.hash = "w"; [a.href, a.search, input.maxLength, input.readOnly, input.type, button.type, a.tabIndex]`,
      ["https://vitrine.test/x?y#w", "?y", -1, true, "text", "submit", 0],
    ],
    [
      `${make("")} div.ariaLabel = "x"; div.hidden = true; div.title = null; [div.outerHTML, errorOf(() => div.setAttribute("a b", ""))]`,
      [`<div aria-label="x" hidden="" title="null"></div>`, "InvalidCharacterError"],
    ],
    [
      `["td", "h2", "section", "x-y", "odd"].map((name) => document.createElement(name).constructor.name)`,
      ["HTMLTableCellElement", "HTMLHeadingElement", "HTMLElement", "HTMLElement", "HTMLUnknownElement"],
    ],
  ]));

test("collections and lookups follow the tree", () =>
  expectValues("<body><p id=a class=x></p>", [
    [
      `const found = document.getElementsByClassName("x"); const kept = document.querySelectorAll(".x"); a.className = ""; [found.length, kept.length]`,
      [0, 1],
    ],
    [
      `const before = document.getElementById("b"); const p = a; p.id = "b"; const after = document.getElementById("b"); p.remove(); [before, after === p, document.getElementById("b")]`,
      [null, true, null],
    ],
    [
      `${make("<p><i></i></p><i></i>")} [div.querySelectorAll(":scope > i").length, div.querySelector("i").closest("p").localName, errorOf(() => div.matches("["))]`,
      [1, "p", "SyntaxError"],
    ],
    [
      `const table = document.createElement("table"); table.insertRow().insertCell(); table.createTHead().insertRow(); [table.innerHTML, table.tBodies[0].rows[0].rowIndex]`,
      ["<thead><tr></tr></thead><tbody><tr><td></td></tr></tbody>", 1],
    ],
  ]));

test("markup is parsed in its context, and text stays text", () =>
  expectValues("<div id=a>one <b hidden>x</b> <i style='text-transform: uppercase'>two</i><p>three<br>four</p></div>", [
    [
      `const row = document.createElement("tr"); row.innerHTML = "<td>a"; row.firstChild.outerHTML = "<th>b"; row.innerHTML`,
      "<th>b</th>",
    ],
    [
      `${make("")} div.textContent = "<a> & \\u00a0"; div.title = '"<'; div.outerHTML`,
      `<div title="&quot;&lt;">&lt;a&gt; &amp; &nbsp;</div>`,
    ],
    [
      `${make("<template><p>a</p></template>")} const { content } = div.firstChild; [div.querySelector("p"), content.ownerDocument === document, document.importNode(content, true).firstChild.ownerDocument === document]`,
      [null, false, true],
    ],
    [
      `new XMLSerializer().serializeToString(new DOMParser().parseFromString("<a xmlns='u'><B c='1'/></a>", "text/xml"))`,
      `<a xmlns="u"><B c="1"/></a>`,
    ],
    [`new DOMParser().parseFromString("<a><b></a>", "text/xml").querySelector("parsererror") !== null`, true],
    ["a.innerText", "one TWO\n\nthree\nfour"],
  ]));

test("walkers, ranges and XPath find their nodes", () => {
  const tree = make("<a>1<b x=2>2</b></a><i>3<u>4</u></i>");
  const walk = (step: string) =>
    `const names = []; while (walker.${step}()) names.push(walker.currentNode.localName); names`;
  return expectValues("", [
    [
      `${tree} const walker = document.createTreeWalker(div, NodeFilter.SHOW_ELEMENT, (node) => ({ a: 2, i: 3 })[node.localName] ?? 1); ${walk("nextNode")}`,
      ["u"],
    ],
    [
      `${tree} const walker = document.createTreeWalker(div, 1); walker.currentNode = div.querySelector("u"); ${walk("previousNode")}`,
      ["i", "b", "a", "div"],
    ],
    [
      `${tree} const nodes = document.createNodeIterator(div, 1); const names = []; for (let node; (node = nodes.nextNode()); ) { names.push(node.localName); if (node.localName === "a") node.remove(); } names`,
      ["div", "a", "i", "u"],
    ],
    [
      `${tree} const range = new Range(); range.setStart(div.firstChild, 1); range.setEnd(div.lastChild.firstChild, 1); const text = range.toString(); div.append(range.extractContents()); [text, div.innerHTML, range.collapsed]`,
      ["23", `<a>1</a><i><u>4</u></i><a><b x="2">2</b></a><i>3</i>`, true],
    ],
    [`${tree} const range = new Range(); range.selectNode(div.lastChild); div.prepend("0"); range.startOffset`, 2],
    [`${tree} document.evaluate(".//*[@*[starts-with(name(), 'x')] or text() = 4]", div, null, 7).snapshotLength`, 2],
    [
      `${tree} ["count(i/u/preceding::*)", "sum(.//b/@x | .//u) * -2", "concat(*[last()], '!')"].map((path) => document.evaluate(path, div, null, 2).stringValue)`,
      ["2", "-12", "34!"],
    ],
  ]);
});

test("mutation observers get their records in a microtask", () => {
  const observe = (options: string, steps: string, fields: string) =>
    `${make("<p>a</p>")} new Promise((resolve) => { new MutationObserver((records) => resolve(records.map((record) => ${fields}))).observe(div, ${options}); ${steps} })`;
  return expectValues("", [
    [
      observe(
        "{ childList: true }",
        "div.firstChild.append('unseen'); div.innerHTML = '<i></i><b></b>'",
        "[record.addedNodes.length, record.removedNodes.length]",
      ),
      [[2, 1]],
    ],
    [
      observe(
        "{ attributeFilter: ['a'], attributeOldValue: true }",
        "for (const name of 'aba') div.setAttribute(name, 1)",
        "record.oldValue",
      ),
      [null, "1"],
    ],
    [
      observe(
        "{ subtree: true, characterData: true }",
        "const p = div.firstChild; p.remove(); p.firstChild.data = 'b'",
        "record.target.data",
      ),
      ["b"],
    ],
  ]);
});

test("custom elements are upgraded, and react in order", () =>
  expectValues(
    `<body><x-a id=early size=1></x-a><script>
      const log = [];
      class A extends HTMLElement {
        static observedAttributes = ["size"];
        constructor() { super(); log.push("new"); }
        connectedCallback() { log.push("in"); }
        disconnectedCallback() { log.push("out"); }
        attributeChangedCallback(name, old, value) { log.push(old + ">" + value); }
      }</script>`,
    [
      [
        `const was = early.matches(":defined"); customElements.define("x-a", A); [was, early.matches(":defined"), early instanceof A, log.splice(0)]`,
        [false, true, true, ["new", "null>1", "in"]],
      ],
      [
        `const a = document.createElement("x-a"); a.setAttribute("size", 2); a.title = ""; document.body.append(a); early.append(a); log.splice(0)`,
        ["new", "null>2", "in", "out", "in"],
      ],
      [
        `const template = document.createElement("template"); template.innerHTML = "<x-a></x-a>"; const before = log.length; document.importNode(template.content, true); [before, log.splice(0)]`,
        [0, ["new"]],
      ],
      [
        `class B extends HTMLButtonElement {} customElements.define("x-b", B, { extends: "button" }); [new B().localName, document.createElement("button", { is: "x-b" }) instanceof B]`,
        ["button", true],
      ],
      [
        `const defined = customElements.whenDefined("x-c"); customElements.define("x-c", class C extends HTMLElement {}); defined.then(({ name }) => name)`,
        "C",
      ],
      [
        `[() => customElements.define("x-a", class extends HTMLElement {}), () => customElements.define("a", A), () => new HTMLElement()].map(errorOf)`,
        ["NotSupportedError", "SyntaxError", "TypeError"],
      ],
    ],
  ));

test("a custom element can be a form's control, and have states", () =>
  expectValues(
    `<form id=form><x-dial name=level id=dial></x-dial></form><script>let internals;
      customElements.define("x-dial", class extends HTMLElement { static formAssociated = true; constructor() { super(); internals = this.attachInternals(); } })</script>
      <style>x-dial { display: block } :state(wide) { width: 7px }</style>`,
    [
      ["internals.setFormValue(3); [[...new FormData(form)], internals.form === form]", [[["level", "3"]], true]],
      [
        `internals.setValidity({ rangeOverflow: true }, "Too high"); [form.checkValidity(), internals.validity.rangeOverflow, internals.validationMessage]`,
        [false, true, "Too high"],
      ],
      [`internals.states.add("wide"); dial.offsetWidth`, 7],
    ],
  ));

test("shadow trees have slots and styles of their own", () =>
  expectValues(
    `<style>p { color: blue }</style><div id=host><b slot=a></b><i></i></div><input id=field>
     <script>const root = host.attachShadow({ mode: "open" }); root.innerHTML = "<style>p { width: 9px }</style><p><slot name=a></slot></p><slot></slot>"; const p = root.querySelector("p");</script>`,
    [
      [
        `[...root.querySelectorAll("slot")].map((slot) => slot.assignedElements().map(({ localName }) => localName))`,
        [["b"], ["i"]],
      ],
      [
        "[p.offsetWidth, getComputedStyle(p).color, document.querySelector('p'), p.getRootNode() === root, p.isConnected]",
        [9, "rgb(0, 0, 0)", null, true, true],
      ],
      [
        `new Promise((resolve) => { root.addEventListener("slotchange", ({ target }) => resolve(target.name)); host.firstChild.remove(); })`,
        "a",
      ],
      [
        `const sheet = new CSSStyleSheet(); root.adoptedStyleSheets.push(sheet); sheet.replaceSync("p { height: 4px }"); p.offsetHeight`,
        4,
      ],
      [
        "[field.shadowRoot, document.createElement('div').attachShadow({ mode: 'closed' }).host.shadowRoot]",
        [null, null],
      ],
    ],
  ));

test("forms and their controls have values, owners and constraints", () =>
  expectValues(
    `<form id=form action=go><label>Name <input name=user value=a required pattern="[a-z]+"></label><input type=radio name=size value=s checked><input type=radio name=size value=l>
      <select name=drink><option>Tea<option value=c>Coffee</select><textarea name=note>x</textarea><input type=checkbox name=paid><input type=number name=count step=2 max=5 value=2></form>`,
    [
      [
        `form.user.value = "b"; form.size.value = "l"; form.drink.value = "c"; form.paid.click(); new URLSearchParams(new FormData(form)).toString()`,
        "user=b&size=l&drink=c&note=x&paid=on&count=2",
      ],
      [
        "form.reset(); [form.user.value, form.size.value, form.drink.selectedIndex, form[0].labels.length, form.length, form.user.form === form]",
        ["a", "s", 0, 1, 7, true],
      ],
      [
        `form.user.value = "1"; const { validity } = form.user; const was = validity.patternMismatch; form.user.value = ""; [was, validity.valueMissing, form.checkValidity(), form.matches(":invalid")]`,
        [true, true, false, true],
      ],
      [
        `form.reset(); form.note.setCustomValidity("No"); [form.note.validationMessage, form.note.matches(":invalid")]`,
        ["No", true],
      ],
      [
        `const { drink } = form; drink.add(new Option("Milk", "m", false, true)); drink[0] = null; [drink.value, drink.length, drink[0].text]`,
        ["m", 2, "Coffee"],
      ],
      [`form.onformdata = ({ formData }) => formData.set("note", "added"); new FormData(form).get("note")`, "added"],
      ["form.count.stepUp(); form.count.valueAsNumber", 4],
      [
        `form.user.value = "hello"; form.user.setSelectionRange(1, 3); form.user.setRangeText("a"); [form.user.value, form.user.selectionEnd]`,
        ["halo", 2],
      ],
      [
        "form.user.focus(); const focused = document.activeElement.name; form.user.blur(); [focused, document.activeElement.localName]",
        ["user", "body"],
      ],
    ],
  ));
