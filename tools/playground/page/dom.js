// Making elements. A string child becomes a text node, so nothing typed is ever read as HTML.

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Call `action(value, element)` on a click on any button with this data attribute, now or later. */
export function onButton(name, action) {
  document.addEventListener("click", (event) => {
    const button = event.target.closest(`button[data-${name}]`);
    if (button) action(button.dataset[name], button);
  });
}
