package org.querymark.exchange;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader skipped, assumed or found odd, for the person who brought the file. */
public final class Notes {
    private static final int MOST = 200;

    private final Set<String> notes = new LinkedHashSet<>();
    private int further;

    public void add(String file, String note) {
        if (notes.size() < MOST) {
            notes.add(file + ": " + note);
        } else {
            further++;
        }
    }

    public void add(String file, int line, String note) {
        add(file + ", line " + line, note);
    }

    public void addAll(List<String> others) {
        notes.addAll(others);
    }

    /** Notes a refusal that spares the other files. */
    public void addRefusal(UnusableFileException refusal) {
        notes.add(refusal.getMessage() + " It is left out.");
    }

    public List<String> list() {
        List<String> all = new ArrayList<>(notes);
        if (further > 0) {
            all.add("There are " + further + " more notes.");
        }
        return List.copyOf(all);
    }
}
