// The pages on which instructors set up a course.
"use strict";

// A new course starts in the browser's time zone, unless one has been chosen.
Querymark.enhance("select[data-guess-zone=true]", (select) => {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (select.value === "UTC" && [...select.options].some((option) => option.value === own)) {
    select.value = own;
  }
});

// Leaving a form with unsaved changes takes a confirmation. A save that succeeds answers with a redirect.
(() => {
  let unsaved = false;
  document.addEventListener("input", (event) => {
    unsaved ||= event.target.matches("form.guarded *") && !event.target.closest(".unguarded");
  });
  document.addEventListener("DOMContentLoaded", () =>
    jQuery(document).on("ajaxSuccess pfAjaxSuccess", (event, request) => {
      unsaved &&= !request.responseText?.includes("<redirect ");
    }));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
})();
