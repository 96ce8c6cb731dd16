// Turns each textarea.sql-editor into an editor with highlighting and completion. The textarea keeps the value.
"use strict";

(() => {
  const LIBRARY = "/webjars/codemirror/5.65.19/";
  const STYLES = ["lib/codemirror.css", "addon/hint/show-hint.css"];
  const SCRIPTS = ["lib/codemirror.js", "mode/sql/sql.js", "addon/hint/show-hint.js", "addon/edit/matchbrackets.js", "addon/display/placeholder.js"];
  const KEYWORDS = ("SELECT DISTINCT FROM WHERE JOIN LEFT RIGHT FULL OUTER INNER NATURAL USING GROUP HAVING ORDER LIMIT " +
    "UNION INTERSECT EXCEPT EXISTS BETWEEN LIKE NULL WITH CASE WHEN THEN ELSE DESC COUNT COALESCE " +
    "INSERT UPDATE DELETE CREATE ALTER PRIMARY FOREIGN REFERENCES UNIQUE CASCADE").split(" ");

  // CodeMirror's own list for PostgreSQL takes hundreds of common column names for keywords, such as name and year.
  const HIGHLIGHTED = Object.fromEntries([...KEYWORDS, ...("add all and any as asc avg by cast check column constraint " +
    "cross default drop end fetch filter in into is key lateral max min not offset on or over partition recursive " +
    "set some sum table values view").split(" ")].map((word) => [word.toLowerCase(), true]));

  /** For each dialect, CodeMirror's mode and the further words that are highlighted and completed. */
  const DIALECTS = {
    POSTGRESQL: { mode: "text/x-pgsql", words: [] },
    SQLITE: {
      mode: "text/x-sqlite",
      words: "GLOB IFNULL IIF INSTR SUBSTR STRFTIME JULIANDAY GROUP_CONCAT PRINTF TYPEOF COLLATE NOCASE AUTOINCREMENT".split(" "),
    },
  };

  /** Adds the element before the page's own styles, so that those win. */
  const fetchInto = (tag, properties) => new Promise((onload, onerror) =>
    document.head.prepend(Object.assign(document.createElement(tag), properties, { onload, onerror })));

  // Only pages with an editor fetch the library. Until it is there, or if it never comes, the textarea works.
  let library;
  const loadLibrary = () => library ??= Promise.all([
    ...STYLES.map((file) => fetchInto("link", { rel: "stylesheet", href: LIBRARY + file })),
    ...SCRIPTS.map((file) => fetchInto("script", { src: LIBRARY + file, async: false })),
  ]);

  const bare = (name) => name.replace(/["`[\]]/g, "").toLowerCase();
  const lastPart = (name) => bare(name).split(".").pop();

  /** The tables that a qualifier may mean: by their own name, or by an alias given to them in the text. */
  function tablesCalled(qualifier, tables, text) {
    const tokens = bare(text).match(/[\p{L}\p{N}_$]+|\S/gu) ?? [];
    return Object.keys(tables).filter((table) => lastPart(table) === qualifier || tokens.some((token, at) =>
      token === lastPart(table) && tokens[tokens[at + 1] === "as" ? at + 2 : at + 1] === qualifier));
  }

  function candidates(qualifier, tables, words, text) {
    const columnsOf = (names) => names.flatMap((table) => tables[table].map((column) => ({ text: column, note: table })));
    if (qualifier) {
      return columnsOf(tablesCalled(bare(qualifier), tables, text));
    }
    const all = Object.keys(tables);
    const used = all.filter((table) => bare(text).includes(lastPart(table)));
    return [
      ...columnsOf(used),
      ...all.map((table) => ({ text: table, note: "table" })),
      ...columnsOf(all),
      ...[...KEYWORDS, ...words].map((keyword) => ({ text: keyword, note: "" })),
    ];
  }

  /** Unless they were asked for, none is selected: the word may be a new alias, and Enter a new line. */
  function completions(editor, tables, asked) {
    const cursor = editor.getCursor();
    const before = editor.getLine(cursor.line).slice(Math.max(0, cursor.ch - 130), cursor.ch);
    const [, qualifier, typed] = before.match(/(?:([\p{L}\p{N}_$"]+)\.)?([\p{L}\p{N}_$]*)$/u);
    const offered = new Set();
    const list = candidates(qualifier, tables, editor.getOption("words"), editor.getValue())
      .filter(({ text }) => [bare(text), lastPart(text)].some((name) => name.startsWith(bare(typed))))
      .filter(({ text }) => !offered.has(text) && offered.add(text))
      .map((item) => ({ ...item, render: renderCompletion }));
    const finished = list.some(({ text }) => bare(text) === bare(typed)) || Object.hasOwn(HIGHLIGHTED, bare(typed));
    return { list: finished ? [] : list, selectedHint: asked ? 0 : -1, from: CodeMirror.Pos(cursor.line, cursor.ch - typed.length), to: cursor };
  }

  /** A key of the list. Until a name has been chosen, it closes the list and does what it does in the text. */
  const onceChosen = (action) => (editor, list) => {
    if (editor.state.completionActive.widget.selectedHint >= 0) {
      return action(list);
    }
    list.close();
    return CodeMirror.Pass;
  };
  const LIST_KEYS = {
    Enter: onceChosen((list) => list.pick()),
    Tab: onceChosen((list) => list.pick()),
    Up: onceChosen((list) => list.moveFocus(-1)),
    Home: onceChosen((list) => list.setFocus(0)),
    End: onceChosen((list) => list.setFocus(list.length - 1)),
  };

  function renderCompletion(element, _, { text, note }) {
    element.append(text, Object.assign(document.createElement("small"), { textContent: note }));
  }

  Querymark.enhance("textarea.sql-editor", async (textarea) => {
    await loadLibrary();
    const tables = JSON.parse(textarea.dataset.tables || "{}");
    // Without a margin, the library cannot scroll a list in which nothing is selected.
    const complete = (editor, asked) =>
      editor.showHint({ hint: () => completions(editor, tables, asked), completeSingle: false, extraKeys: LIST_KEYS, scrollMargin: 1 });
    const press = (selector) => () => selector && textarea.form.querySelector(selector)?.click();
    const { mode, words } = DIALECTS[textarea.dataset.dialect || "POSTGRESQL"];
    const keywords = { ...HIGHLIGHTED, ...Object.fromEntries(words.map((word) => [word.toLowerCase(), true])) };
    const editor = CodeMirror.fromTextArea(textarea, {
      mode: { ...CodeMirror.resolveMode(mode), keywords, client: {} },
      words,
      theme: "querymark",
      lineNumbers: true,
      lineWrapping: true,
      matchBrackets: true,
      smartIndent: false,
      readOnly: textarea.readOnly,
      screenReaderLabel: textarea.getAttribute("aria-label"),
      extraKeys: {
        // Tab leaves the editor, as it leaves any field.
        "Tab": false,
        "Shift-Tab": false,
        "Ctrl-Space": (editor) => complete(editor, true),
        "Ctrl-Enter": press(textarea.dataset.run),
        "Cmd-Enter": press(textarea.dataset.run),
        "Shift-Ctrl-Enter": press(textarea.dataset.submit),
        "Shift-Cmd-Enter": press(textarea.dataset.submit),
      },
    });
    editor.getWrapperElement().style.setProperty("--rows", textarea.rows);
    editor.on("change", () => {
      editor.save();
      editor.getAllMarks().filter((mark) => mark.className?.startsWith("marked")).forEach((mark) => mark.clear());
      textarea.dispatchEvent(new Event("input", { bubbles: true }));
    });
    editor.on("inputRead", (_, change) => {
      const { string, type } = editor.getTokenAt(editor.getCursor());
      const inWord = /^[\p{L}_.]$/u.test(change.text.join("\n")) && !/string|comment|number/.test(type ?? "");
      if (inWord && (string.length > 1 || string === ".") && !editor.state.completionActive) {
        complete(editor, false);
      }
    });
    // An editor that was set up while hidden, in a dialog or a closed section, has measured nothing.
    new IntersectionObserver(() => textarea.isConnected && editor.refresh()).observe(editor.getWrapperElement());
    textarea.editor = editor;
  });

  // Marks stretches of an editor's text, as long as that is still the text which they were found in.
  Querymark.enhance("[data-marks]", async (element) => {
    await loadLibrary();
    const editor = document.getElementById(element.dataset.editor)?.editor;
    const { text, spans } = JSON.parse(element.dataset.marks);
    if (editor?.getValue() !== text) {
      return;
    }
    editor.getAllMarks().forEach((mark) => mark.clear());
    for (const [start, end] of spans) {
      // A place between two characters, such as the end of the text, is shown on the character before it.
      const from = end > start ? start : Math.max(0, text.slice(0, start).trimEnd().length - 1);
      editor.markText(editor.posFromIndex(from), editor.posFromIndex(Math.max(end, from + 1)), { className: `marked ${element.dataset.kind}` });
    }
  });
})();
