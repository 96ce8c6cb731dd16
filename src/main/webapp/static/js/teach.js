// The pages on which instructors set up a course.
"use strict";

// A new course starts in the browser's time zone, unless one has been chosen.
Querymark.enhance("select[data-guess-zone=true]", (select) => {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (select.value === "UTC" && [...select.options].some((option) => option.value === own)) {
    select.value = own;
  }
});

// Enter in a field presses the button that data-enter selects, if any: never one that saves or removes by surprise.
document.addEventListener("keydown", (event) => {
  const selector = event.key === "Enter" && event.target.matches("input") && event.target.closest("[data-enter]")?.dataset.enter;
  if (selector) {
    event.preventDefault();
    event.target.form.querySelector(selector)?.click();
  }
});

// Leaving a form with unsaved changes takes a confirmation.
(() => {
  let unsaved = false;
  document.addEventListener("input", (event) => {
    unsaved ||= event.target.matches("form.guarded *") && !event.target.closest(".unguarded");
  });
  // A save that succeeds answers with a redirect, which must not be held up.
  let answering = false;
  document.addEventListener("DOMContentLoaded", () =>
    jQuery(document)
      .on("pfAjaxSend", () => (answering = true))
      .on("ajaxComplete", (event, request) => (answering = request.responseText?.includes("<redirect "))));
  addEventListener("beforeunload", (event) => unsaved && !answering && event.preventDefault());
})();
