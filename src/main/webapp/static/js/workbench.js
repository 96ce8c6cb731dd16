// Drafts. Each keystroke is kept in the browser until the server has it, so no reload or expired login loses one.
"use strict";

Querymark.enhance("[data-draft]", (status) => {
  const textarea = document.getElementById("work:answer");
  const key = `querymark-draft-${status.dataset.draft}`;
  const setText = (text) => (textarea.editor ? textarea.editor.setValue(text) : (textarea.value = text));
  let timer;
  let sent;

  // A browser may forbid storage, or have none left. The server's copy then has to do.
  function stored(use) {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  }

  function changed() {
    stored((storage) => storage.setItem(key, JSON.stringify({ text: textarea.value, at: Date.now() })));
    status.textContent = "";
    clearTimeout(timer);
    timer = setTimeout(() => window.saveDraft(), 1500);
  }

  Querymark.draft = {
    sending: () => (sent = textarea.value),
    answered(saved) {
      if (!saved) {
        status.textContent = "Draft kept in this browser only";
      } else if (sent === textarea.value) {
        stored((storage) => storage.removeItem(key));
        status.textContent = "Draft saved";
      }
    },
  };

  textarea.addEventListener("input", changed);
  document.addEventListener("click", (event) => {
    const text = event.target.closest("[data-restore]")?.dataset.restore;
    if (text !== undefined) {
      setText(text);
      (textarea.editor ?? textarea).focus();
    }
  });

  // Ages are compared, not times, since the two clocks may differ. The server's draft wins only if it is clearly the
  // newer: one that was still on its way during the last keystrokes is not.
  const unsent = stored((storage) => JSON.parse(storage.getItem(key)));
  if (unsent && Date.now() - unsent.at < Number(status.dataset.age) + 30000) {
    setText(unsent.text);
    changed();
  } else {
    stored((storage) => storage.removeItem(key));
  }
});

/** Has a result read out, and brings its start into view if it lies below the window. */
Querymark.reveal = () => {
  const result = document.querySelector("#work\\:trial section, #work\\:feedback section");
  document.getElementById("announcer").textContent = result?.querySelector("[role=status]")?.innerText ?? "";
  if (result && result.getBoundingClientRect().top > innerHeight - 160) {
    scrollBy({ top: result.getBoundingClientRect().top - innerHeight / 2, behavior: "smooth" });
  }
};
