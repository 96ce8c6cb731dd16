package org.querymark.parse.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.parse.Token;
import org.querymark.support.Lists;

/** The views and tables that an answer has created so far, and has not dropped. */
final class Definitions {
    private final List<Definition> live = new ArrayList<>();

    /** Dropped, but still in the WITH clause because a table was filled from them. */
    private final Set<String> hidden = new HashSet<>();

    List<Definition> all() {
        return List.copyOf(live);
    }

    /** With {@code replaces}, it takes the place of a view of the same name, for those that read that too. */
    void add(Definition definition, boolean replaces) {
        int earlier = Lists.map(live, Definition::name).indexOf(definition.name());
        if (!replaces || earlier < 0) {
            live.add(definition);
        } else if (readersOf(definition.name()).isEmpty()) {
            live.remove(earlier);
            live.add(definition);
        } else if (readersOf(definition.name()).stream().allMatch(Definition::view)) {
            live.set(earlier, definition);
        } else {
            // PostgreSQL rejects the name that stands twice, where a replacement would change a filled table.
            live.add(definition);
        }
    }

    /** The table of that name, unless it has been dropped. */
    Optional<Definition> table(String name) {
        return live.stream()
                .filter(each -> !each.view() && each.name().equals(name) && !hidden.contains(name))
                .findFirst();
    }

    /**
     * Gives a table other rows. The views that read it follow. Says whether that could be done: a table that was filled
     * from it must keep its rows, and a view that the change reads must see the old ones.
     */
    boolean change(Definition changed) {
        List<Definition> readers = new ArrayList<>(readersOf(changed.name()));
        for (int i = 0; i < readers.size(); i++) {
            readers.addAll(Lists.filter(readersOf(readers.get(i).name()), each -> !readers.contains(each)));
        }
        if (readers.stream().anyMatch(each -> !each.view() || Definition.mentions(changed.query(), each.name()))) {
            return false;
        }
        List<Definition> following = Lists.filter(live, readers::contains);
        live.removeIf(each -> each.name().equals(changed.name()) || readers.contains(each));
        live.add(changed);
        live.addAll(following);
        return true;
    }

    /** A view that reads it must go too, as in PostgreSQL. Gives the name of one that stands in the way. */
    Optional<String> drop(List<String> names, boolean cascade) {
        for (String name : names) {
            List<String> views = Lists.map(
                    Lists.filter(readersOf(name), reader -> reader.view() && !names.contains(reader.name())),
                    Definition::name);
            if (!views.isEmpty()) {
                return cascade ? drop(Lists.concat(names, views), true) : Optional.of(views.get(0));
            }
        }
        for (int i = live.size() - 1; i >= 0; i--) {
            String name = live.get(i).name();
            if (names.contains(name) && readersOf(name).isEmpty()) {
                live.remove(i);
            } else if (names.contains(name)) {
                hidden.add(name);
            }
        }
        return Optional.empty();
    }

    /** A name in the statement that the WITH clause would still give a meaning, though it was dropped. */
    Optional<String> droppedIn(List<Token> statement) {
        return hidden.stream()
                .sorted()
                .filter(name -> Definition.mentions(statement, name))
                .findFirst();
    }

    private List<Definition> readersOf(String name) {
        int place = Lists.map(live, Definition::name).indexOf(name);
        return place < 0
                ? List.of()
                : Lists.filter(live.subList(place + 1, live.size()), each -> Definition.mentions(each.query(), name));
    }
}
