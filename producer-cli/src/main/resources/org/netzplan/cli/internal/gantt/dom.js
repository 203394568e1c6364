"use strict";
const byId = (id) => document.getElementById(id);

/** Every text enters the page here or as an attribute, so none is ever read as markup. */
function element(tag, className = "", ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

function fragment(children) {
  const made = document.createDocumentFragment();
  children.forEach((child) => made.append(child));
  return made;
}

/** A button that selects an activity or an order. */
function link(kind, id, text = id) {
  const button = element("button", "link", text);
  Object.assign(button.dataset, { kind, id });
  return button;
}

/** Terms and their values, without those that have none. */
function definitions(pairs) {
  return pairs.filter(([, value]) => value !== undefined && value !== "")
    .map(([term, value]) => [element("dt", "", term), element("dd", "", ...[value].flat())]);
}
