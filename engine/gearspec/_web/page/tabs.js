// A row of tabs, which the arrow keys move through.

import { button } from "./dom.js";

const STEPS = { ArrowLeft: -1, ArrowRight: 1 };

/** `tabs` each have an id and a title. `choose` gets the one that the user picks. */
export function showTabs(list, panel, tabs, chosen, choose) {
  const hadFocus = list.contains(document.activeElement);
  const buttons = tabs.map((tab, position) =>
    button(
      {
        id: `tab-${tab.id}`,
        role: "tab",
        "aria-selected": String(tab === chosen),
        "aria-controls": panel.id,
        tabindex: tab === chosen ? 0 : -1,
        onclick: () => choose(tab),
        onkeydown: ({ key }) =>
          STEPS[key] && choose(tabs.at((position + STEPS[key]) % tabs.length)),
      },
      tab.title,
    ),
  );
  list.role = "tablist";
  list.replaceChildren(...buttons);
  panel.setAttribute("aria-labelledby", `tab-${chosen.id}`);
  if (hadFocus) buttons[tabs.indexOf(chosen)].focus();
}
