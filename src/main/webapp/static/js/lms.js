// The pages that stand between a learning platform and Querymark.
"use strict";

// A login cannot live in another site's frame, so from there these forms open a window.
Querymark.enhance("form[target=_blank]", (form) => {
  if (window.top === window) {
    form.target = "_self";
  }
});

Querymark.enhance("[data-framed]", (element) => (element.hidden = element.dataset.framed !== String(window.top !== window)));

Querymark.enhance("form[data-send=true]", (form) => {
  if (form.target !== "_blank") {
    form.submit();
  }
});

Querymark.enhance("select.own-zone", (select) => {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  select.value = [...select.options].some((option) => option.value === own) ? own : "UTC";
});

Querymark.enhance("button[data-close]", (button) =>
  button.addEventListener("click", () => (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*")));
