// Builds elements. A string among the children is always text.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

/** An attribute that is a function, as `onclick`, becomes a listener. */
export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function shape(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(attributes, ...children) {
  return element("button", { type: "button", ...attributes }, ...children);
}

/** Only for HTML that the service rendered, and so escaped. Its links open formulas. */
export function markup(html = "") {
  const template = element("template");
  template.innerHTML = html;
  for (const link of template.content.querySelectorAll("a")) {
    const [, node, standard = ""] = /^#?([^@]*)(?:@(.*))?$/s.exec(link.getAttribute("href"));
    link.removeAttribute("href");
    Object.assign(link.dataset, { node, standard });
    Object.assign(link, { role: "button", tabIndex: 0, ariaLabel: link.title || null });
  }
  return template.content;
}

/** Show new elements by changing only what differs. For content that has no listeners. */
export function update(parent, children) {
  const wanted = Array.from(element("div", {}, children).childNodes);
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
  wanted.forEach((node, position) => {
    const old = parent.childNodes[position];
    if (!old) parent.append(node);
    else if (old.isEqualNode(node)) return;
    else if (old.cloneNode().isEqualNode(node.cloneNode())) update(old, [...node.childNodes]);
    else old.replaceWith(node);
  });
}

/** Replace what an element shows, and keep the focus on the value that had it. */
export function show(parent, ...children) {
  const { node } = parent.contains(document.activeElement) ? document.activeElement.dataset : {};
  parent.replaceChildren(...children.flat().filter(Boolean));
  if (node) parent.querySelector(`[data-node="${CSS.escape(node)}"]`)?.focus();
}

const LATE_MS = 400;
const timers = new WeakMap();

/** Mark an element as out of date. It fades, but not for the moment that a keystroke takes. */
export function setBusy(node, isBusy) {
  if (isBusy === Boolean(node.ariaBusy)) return;
  node.ariaBusy = isBusy ? "true" : null;
  clearTimeout(timers.get(node));
  if (isBusy)
    timers.set(
      node,
      setTimeout(() => node.classList.add("late"), LATE_MS),
    );
  else node.classList.remove("late");
}

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
