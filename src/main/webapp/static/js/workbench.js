// What the workbench says about the query in its editor.
"use strict";

(() => {
  const editor = () => document.getElementById("work:answer");
  const plain = (text) => text.replace(/\s+/g, " ").trim();

  // A verdict is about the text that was submitted, and must not pass for one on what has been typed since.
  const compare = (card) => card?.classList.toggle("changed", plain(card.dataset.answer) !== plain(editor().value));
  Querymark.enhance("[data-answer]", compare);
  document.addEventListener("input", () => compare(document.querySelector("[data-answer]")));

  document.addEventListener("click", (event) => {
    const text = event.target.closest("[data-restore]")?.dataset.restore;
    if (text !== undefined) {
      Querymark.setField(editor(), text);
      (editor().editor ?? editor()).focus();
    }
  });

  // The warning of a Submit that failed stays, also over a reload, until an answer is in.
  Querymark.enhance("[data-unconfirmed]", (warning) => {
    const failures = Querymark.shelf("localStorage", "submit");
    const question = document.querySelector("[data-draft]").dataset.draft;
    const attempts = () => Number(document.querySelector("[data-attempts]").dataset.attempts);
    let failedAt = failures.get(question);

    function review(handedIn) {
      if (handedIn || attempts() > failedAt || !document.getElementById("work:submit")) {
        failedAt = null;
        failures.remove(question);
      }
      warning.hidden = failedAt === null;
    }

    document.addEventListener("querymark:failed", ({ detail }) => {
      if (["work:submit", "work:anyway"].includes(detail.id)) {
        failedAt = attempts();
        failures.set(question, failedAt);
        warning.hidden = false;
      }
    });
    document.addEventListener("querymark:answered", ({ detail }) => review(detail.handedIn));
    review(false);
  });
})();

/** Has a result read out, and brings its start into view if it lies below the window. */
Querymark.reveal = () => {
  const result = document.querySelector("#work\\:trial section, #work\\:feedback section");
  document.getElementById("announcer").textContent = result?.querySelector("[role=status]")?.innerText ?? "";
  if (result && result.getBoundingClientRect().top > innerHeight - 160) {
    scrollBy({ top: result.getBoundingClientRect().top - innerHeight / 2, behavior: "smooth" });
  }
};
