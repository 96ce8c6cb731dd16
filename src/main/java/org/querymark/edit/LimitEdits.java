package org.querymark.edit;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Limit;
import org.querymark.query.Query;

/** Adds, removes and corrects LIMIT, OFFSET and FETCH FIRST. */
final class LimitEdits implements GuidedEdit {
    @Override
    public List<Change> between(BlockPair pair) {
        return compare(pair.site(Clause.LIMIT), pair.model(), pair.setting(), pair.translation());
    }

    static List<Change> compare(Site site, Query model, Setting setting, Translation translation) {
        Limit ours = Queries.limit(site.query());
        Limit theirs = Queries.limit(model);
        if (theirs == null) {
            return ours == null ? List.of() : List.of(remove(site, ours));
        }
        if (ours != null && setting.alignment().alike(ours, theirs)) {
            return List.of();
        }
        Supplier<Limit> wanted = translation.of(theirs, Limit.class);
        Change change = ours == null
                ? site.insert(
                        "",
                        site.size(theirs),
                        "The number of rows is not limited",
                        "Add {new}",
                        draft -> limited(draft, site, wanted.get()).placing(List.of(wanted.get())))
                : site.replace(
                        ours, Limit.class, Costs.SLIP * site.unit(), "It keeps the wrong rows", unused -> wanted.get());
        return List.of(change.portable(setting.isResult()));
    }

    static Change remove(Site site, Limit limit) {
        return site.change(
                Edit.Kind.REMOVE,
                Costs.PART * site.unit(),
                limit,
                "It cuts off rows that belong in the result",
                "Remove {old}",
                draft -> limited(draft, site, null));
    }

    private static Draft limited(Draft draft, Site site, @Nullable Limit limit) {
        return draft.replace(site.query(), Query.class, now -> Queries.withTail(now, Queries.orderBy(now), limit));
    }
}
