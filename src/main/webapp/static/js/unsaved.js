// What is typed inside an element with data-keep="name" comes back after a reload or an expired login, until it is saved.
// It is kept for this tab alone, and no longer than until Log out, since it may hold model answers.
"use strict";

(() => {
  const kept = Querymark.shelf("sessionStorage", "unsaved");
  const FIELDS = ":is(input:not([type=hidden], [type=password], [type=file], [type=submit], [type=radio]), textarea, select)[id]:not([readonly], :disabled)";
  const valueOf = (field) => (field.type === "checkbox" ? field.checked : field.value);
  const fieldsOf = (holder) =>
    [...holder.querySelectorAll(FIELDS)]
      // A half-typed date reads as an empty one, and must not come back as that.
      .filter((field) => !field.validity.badInput)
      .map((field) => ({ id: field.id, value: valueOf(field), list: field.closest(".growing")?.id }));

  /** The holders whose text is being put back, or waits for its author's word. */
  const held = new WeakSet();

  function keep(holder) {
    if (holder && !held.has(holder)) {
      kept.set(holder.dataset.keep, { version: holder.dataset.version, fields: fieldsOf(holder) });
    }
  }

  function nextAnswer() {
    return new Promise((resolve) => ["answered", "failed"].forEach((outcome) =>
      document.addEventListener(`querymark:${outcome}`, () => setTimeout(resolve, 0), { once: true })));
  }

  /** A field that had been added to a list is added again. */
  async function fill(holder, fields) {
    held.add(holder);
    for (const { id, value, list } of fields) {
      const adder = !document.getElementById(id) && value && document.getElementById(list)?.querySelector(".add");
      if (adder) {
        await new Promise((resolve) => setTimeout(resolve, 0));
        const answered = nextAnswer();
        adder.click();
        await answered;
      }
      const field = document.getElementById(id);
      if (field && valueOf(field) !== value) {
        Querymark.setField(field, value);
        field.closest("details")?.setAttribute("open", "");
      }
    }
    held.delete(holder);
  }

  function tell(holder, text, choices) {
    const note = Object.assign(document.createElement("div"), { className: "note row unsaved", role: "status" });
    note.append(Object.assign(document.createElement("span"), { className: "grow", textContent: text }));
    for (const [textContent, choose] of Object.entries(choices)) {
      const button = Object.assign(document.createElement("button"), { type: "button", className: "button small", textContent });
      button.addEventListener("click", () => {
        note.remove();
        choose();
      });
      note.append(button);
    }
    holder.insertBefore(note, holder.querySelector(":scope > :not(summary)"));
  }

  Querymark.enhance("[data-keep]", (holder) => {
    const name = holder.dataset.keep;
    const earlier = kept.get(name);
    const shown = fieldsOf(holder);
    if (!earlier?.fields.some(({ id, value }) => value !== (shown.find((field) => field.id === id)?.value ?? ""))) {
      return;
    }
    const restore = () => fill(holder, earlier.fields).then(() => keep(holder));
    const discard = () => fill(holder, fieldsOf(holder).map(({ id }) => shown.find((field) => field.id === id) ?? { id, value: "" }))
      .then(() => kept.remove(name));
    if (earlier.version === holder.dataset.version) {
      restore();
      tell(holder, "What you typed earlier is back. It is not saved yet.", { Discard: discard });
    } else {
      held.add(holder);
      tell(holder, "You have unsaved changes from before this was last saved, perhaps by someone else.", { "Put mine back": restore, Discard: discard });
    }
  });

  document.addEventListener("input", (event) => keep(event.target.closest("[data-keep]")));
  document.addEventListener("querymark:answered", ({ detail }) => {
    const holder = [...document.querySelectorAll("[data-keep]")].find((each) => each.dataset.keep === detail.kept);
    // A dialog's buttons do nothing but save it.
    if (detail.kept && (detail.done || detail.redirect || (holder?.closest(".ui-dialog") && !detail.validationFailed))) {
      kept.remove(detail.kept);
      document.querySelectorAll(".unsaved").forEach((note) => note.remove());
    } else if (detail.kept && kept.get(detail.kept)) {
      keep(holder);
    }
  });
  document.addEventListener("submit", (event) => event.target.matches("[action='/logout']") && kept.names().forEach(kept.remove));
})();
