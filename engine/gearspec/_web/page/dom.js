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

/** Replace what an element shows, and keep the focus on the value that had it. */
export function show(parent, ...children) {
  const { node } = parent.contains(document.activeElement) ? document.activeElement.dataset : {};
  parent.replaceChildren(...children.flat().filter(Boolean));
  if (node) parent.querySelector(`[data-node="${CSS.escape(node)}"]`)?.focus();
}

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
