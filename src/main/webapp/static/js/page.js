// What every page does in the browser. Other scripts add to it with Querymark.enhance.
"use strict";

window.Querymark = (() => {
  const enhancers = [];

  /** Calls setUp once for each element that matches, now or after any Ajax update. */
  function enhance(selector, setUp) {
    enhancers.push({ selector, setUp, done: new WeakSet() });
  }

  function applyEnhancers() {
    for (const { selector, setUp, done } of enhancers) {
      for (const element of document.querySelectorAll(selector)) {
        if (!done.has(element)) {
          done.add(element);
          setUp(element);
        }
      }
    }
  }

  document.addEventListener("DOMContentLoaded", () => {
    applyEnhancers();
    new MutationObserver((changes) => {
      if (changes.some((change) => !change.target.closest?.(".CodeMirror"))) {
        applyEnhancers();
      }
    }).observe(document.body, { childList: true, subtree: true });
  });

  document.addEventListener("click", (event) => {
    for (const menu of document.querySelectorAll("details.menu[open]")) {
      menu.open = menu.contains(event.target);
    }
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      document.querySelectorAll("details.menu[open]").forEach((menu) => (menu.open = false));
    }
  });

  /** JSON values under the keys of the account that is logged in. A browser may forbid storage, or have none left. */
  function shelf(storage, topic) {
    const prefix = () => `querymark-${topic}-${document.body.dataset.account}-`;
    const attempt = (use) => {
      try {
        return use(window[storage]);
      } catch {
        return null;
      }
    };
    return {
      get: (name) => attempt((items) => JSON.parse(items.getItem(prefix() + name))),
      set: (name, value) => attempt((items) => items.setItem(prefix() + name, JSON.stringify(value))),
      remove: (name) => attempt((items) => items.removeItem(prefix() + name)),
      names: () => (attempt(Object.keys) ?? []).filter((key) => key.startsWith(prefix())).map((key) => key.slice(prefix().length)),
    };
  }

  /** Sets a field as typing would, also one that has become an SQL editor. */
  function setField(field, value) {
    if (field.editor) {
      field.editor.setValue(value);
    } else {
      field[field.type === "checkbox" ? "checked" : "value"] = value;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  return { enhance, shelf, setField };
})();

// Times are sent in UTC and shown in the reader's own zone.
Querymark.enhance("time[datetime]", (element) => {
  const moment = new Date(element.dateTime);
  const timeZone = document.body.dataset.zone || undefined;
  const style = { timeZone, weekday: "short", day: "numeric", month: "short", hour: "numeric", minute: "2-digit" };
  if (moment.getFullYear() !== new Date().getFullYear()) {
    style.year = "numeric";
  }
  element.title = moment.toLocaleString(undefined, { timeZone, dateStyle: "full", timeStyle: "long" });
  if (element.dataset.deadline !== "true") {
    element.textContent = moment.toLocaleString(undefined, style);
    return;
  }
  const exact = moment.toLocaleString(undefined, { ...style, timeZoneName: "short" });
  const tell = () => {
    const minutes = Math.trunc((moment - Date.now()) / 60000);
    const [unit, length] = Math.abs(minutes) < 120 ? ["minute", 1] : Math.abs(minutes) < 2880 ? ["hour", 60] : ["day", 1440];
    const distance = new Intl.RelativeTimeFormat("en", { numeric: "auto" }).format(Math.trunc(minutes / length), unit);
    element.textContent = `${exact} (${distance})`;
    if (element.isConnected) {
      setTimeout(tell, 30000);
    }
  };
  tell();
});

Querymark.enhance(".copy button", (button) => {
  button.addEventListener("click", async () => {
    const text = button.parentElement.querySelector("code");
    getSelection().selectAllChildren(text);
    // Without TLS there is no clipboard to write to; the text is then left selected.
    await navigator.clipboard?.writeText(text.textContent);
    button.textContent = navigator.clipboard ? "Copied" : "Press Ctrl+C";
  });
});

Querymark.enhance("a[data-reload]", (link) => {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    location.reload();
  });
});

Querymark.enhance(".tabs", (tabs) => {
  const current = tabs.querySelector("[aria-current=page]") ?? [...tabs.children].find((tab) => tab.pathname === location.pathname);
  if (current) {
    current.setAttribute("aria-current", "page");
    tabs.scrollLeft = current.offsetLeft - tabs.clientWidth / 2;
  }
});

// HTML marks these two by an attribute's presence, which a template cannot leave out.
Querymark.enhance("select[data-value]", (select) => (select.value = select.dataset.value));
Querymark.enhance("details[data-open=true]", (details) => (details.open = true));

Querymark.enhance("form[data-instant]", (form) => form.addEventListener("change", () => form.submit()));

Querymark.enhance("input[inputmode=decimal]", (input) => input.addEventListener("focus", () => input.select()));
