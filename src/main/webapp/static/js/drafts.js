// Drafts of answers. Each keystroke is kept in the browser until the server has it, and any page sends what is left.
"use strict";

(() => {
  const PAUSE = 1500;
  const RETRY = 5000;
  // A request that outlives its page may hold 64 KB, and a character takes up to nine bytes in it.
  const MAX_KEEPALIVE = 7000;
  const unsent = Querymark.shelf("localStorage", "draft");
  const stampOf = (draft) => `${draft.writer}:${draft.edition}`;
  const newWriter = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

  /** Resolves to the draft that stands on the server, which is another tab's if that has saved since the base. */
  async function send(question, draft) {
    const { text, writer, edition, base } = draft;
    const response = await fetch("/draft", {
      method: "POST",
      keepalive: text.length < MAX_KEEPALIVE,
      headers: { "Faces-Request": "partial/ajax" },
      body: new URLSearchParams({ account: document.body.dataset.account, question, answer: text, writer, edition, base }),
    });
    if (!response.ok) {
      throw response;
    }
    const standing = await response.json();
    if (standing.writer === writer && stampOf(unsent.get(question) ?? {}) === stampOf(draft)) {
      unsent.remove(question);
    }
    return standing;
  }

  function sendLeftovers() {
    const open = document.querySelector("[data-draft]")?.dataset.draft;
    for (const question of unsent.names().filter((name) => name !== open)) {
      const draft = unsent.get(question);
      if (draft?.writer) {
        send(question, draft).catch(() => {});
      }
    }
  }
  document.addEventListener("DOMContentLoaded", sendLeftovers);
  addEventListener("online", sendLeftovers);

  Querymark.enhance("[data-draft]", (status) => {
    const question = status.dataset.draft;
    const textarea = document.getElementById("work:answer");
    const choice = document.querySelector("[data-rival]");
    const draft = { text: textarea.value, writer: newWriter(), edition: 0, base: status.dataset.stamp };
    let saved = 0;
    let rival = null;
    let timer;

    function saveIn(delay) {
      clearTimeout(timer);
      timer = setTimeout(save, delay);
    }

    async function save() {
      clearTimeout(timer);
      if (saved === draft.edition) {
        return;
      }
      try {
        const standing = await send(question, { ...draft });
        rival = standing.writer === draft.writer ? null : standing;
        saved = rival ? saved : Math.max(saved, standing.edition);
        choice.hidden = !rival;
        choice.querySelector("pre").textContent = rival?.answer ?? "";
        status.textContent = rival ? "Draft kept in this browser only" : saved === draft.edition ? "Draft saved" : "";
      } catch (failure) {
        status.textContent = "Draft kept in this browser only";
        if (![400, 403, 404, 413].includes(failure.status)) {
          saveIn(RETRY);
        }
      }
    }

    textarea.addEventListener("input", () => {
      draft.text = textarea.value;
      draft.edition++;
      unsent.set(question, draft);
      status.textContent = "";
      saveIn(PAUSE);
    });
    choice.addEventListener("click", ({ target }) => {
      if (target.dataset.choose && rival) {
        draft.base = stampOf(rival);
        if (target.dataset.choose === "theirs") {
          Querymark.setField(textarea, rival.answer);
        }
        choice.hidden = true;
        (textarea.editor ?? textarea).focus();
        save();
      }
    });
    addEventListener("online", save);
    addEventListener("pagehide", save);
    document.addEventListener("visibilitychange", save);
    document.addEventListener("querymark:sending", save);

    const left = unsent.get(question);
    if (left && left.text !== textarea.value) {
      // It goes on from what its own tab saved. If another has saved since, the student is asked.
      if (!draft.base.startsWith(`${left.writer}:`)) {
        draft.base = left.base ?? "";
      }
      Querymark.setField(textarea, left.text);
      save();
    } else {
      unsent.remove(question);
    }
  });
})();
