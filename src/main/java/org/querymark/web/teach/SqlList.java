package org.querymark.web.teach;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A list of SQL texts in a form, each in an editor of its own. */
public class SqlList implements Serializable {
    private static final long serialVersionUID = 1L;

    /** One editor's text. */
    public static final class Entry implements Serializable {
        private static final long serialVersionUID = 1L;

        private String sql;

        private Entry(String sql) {
            this.sql = sql;
        }

        public String getSql() {
            return sql;
        }

        public void setSql(String sql) {
            this.sql = sql;
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    SqlList(List<String> texts) {
        texts.forEach(text -> entries.add(new Entry(text)));
    }

    public void add() {
        entries.add(new Entry(""));
    }

    public void remove(Entry entry) {
        entries.remove(entry);
    }

    /** Editors that were left empty are passed over. */
    List<String> texts() {
        return entries.stream()
                .map(Entry::getSql)
                .filter(text -> !text.isBlank())
                .toList();
    }

    public List<Entry> getEntries() {
        return entries;
    }
}
