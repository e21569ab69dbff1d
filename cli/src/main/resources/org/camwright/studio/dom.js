// Builds elements. Text is only ever set as text, so a name can never become markup.

export const $ = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat().filter((child) => child !== false && child !== undefined));
  return node;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * Makes a node's children like the given ones, and keeps those that are alike already, so that the
 * browser lays out only what has changed. A kept node keeps its listeners.
 */
export function update(parent, wanted) {
  const present = [...parent.childNodes];
  wanted.forEach((next, index) => {
    const old = present[index];
    if (!old) parent.append(next);
    else if (old.nodeName !== next.nodeName) old.replaceWith(next);
    else if (old.nodeType === Node.TEXT_NODE) old.data !== next.data && (old.data = next.data);
    else if (!old.isEqualNode(next)) {
      for (const name of old.getAttributeNames()) if (!next.hasAttribute(name)) old.removeAttribute(name);
      for (const name of next.getAttributeNames()) {
        if (old.getAttribute(name) !== next.getAttribute(name)) old.setAttribute(name, next.getAttribute(name));
      }
      update(old, [...next.childNodes]);
    }
  });
  present.slice(wanted.length).forEach((old) => old.remove());
}

/** Sets a node's text, unless it is that already. */
export function say(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** Returns a viewBox with a margin all round. */
export function padded([x, y, width, height], share = 0.05) {
  const margin = share * Math.max(width, height, 1e-6);
  return [x - margin, y - margin, width + 2 * margin, height + 2 * margin].join(" ");
}

/** Shows a row of tabs that the arrow keys move along. It is left alone if nothing has changed. */
export function tabs(bar, names, current, choose) {
  const state = JSON.stringify([names, current]);
  if (bar.dataset.state === state) return;
  bar.dataset.state = state;
  const hadFocus = bar.contains(document.activeElement);
  bar.replaceChildren(
    ...names.map((name, index) =>
      html(
        "button",
        {
          role: "tab",
          "aria-selected": String(name === current),
          tabindex: name === current ? 0 : -1,
          onclick: () => choose(name),
          onkeydown: (event) => {
            const step = { ArrowLeft: names.length - 1, ArrowRight: 1 }[event.key];
            if (step) choose(names[(index + step) % names.length]);
          },
        },
        name,
      ),
    ),
  );
  if (hadFocus) bar.querySelector('[aria-selected="true"]').focus();
}

export function notice(text, offerTheirs = false) {
  $("notice-text").textContent = text;
  $("take-theirs").hidden = !offerTheirs;
  $("notice").hidden = !text;
}
