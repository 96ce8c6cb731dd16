package org.querymark.edit.diff;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Translation;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Limit;
import org.querymark.query.Query;

/** Adds, removes and corrects LIMIT, OFFSET and FETCH FIRST. */
public final class LimitDiff implements ClauseDiff {
    @Override
    public List<Change> between(BlockPair pair) {
        return compare(pair.site(Clause.LIMIT), pair.model(), pair.context(), pair.translation());
    }

    static List<Change> compare(Site site, Query model, Context context, Translation translation) {
        Limit ours = Queries.limit(site.query());
        Limit theirs = Queries.limit(model);
        if (theirs == null) {
            return ours == null ? List.of() : List.of(remove(site, ours));
        }
        if (ours != null && context.alignment().alike(ours, theirs)) {
            return List.of();
        }
        Supplier<Limit> wanted = translation.of(theirs, Limit.class);
        Change change = ours == null
                ? insert(site, theirs, wanted)
                : site.replace(
                        ours,
                        Limit.class,
                        Costs.SLIP * site.unit(),
                        ours.withTies() == theirs.withTies() ? MistakeKind.WRONG_LIMIT : MistakeKind.UNHANDLED_TIES,
                        unused -> wanted.get());
        return List.of(change.needed(context.isResult()));
    }

    public static Change insert(Site site, Limit like, Supplier<Limit> wanted) {
        return site.insert("", site.size(like), MistakeKind.MISSING_LIMIT, "Add {new}", draft -> {
            Limit limit = wanted.get();
            return limited(draft, site, limit).placing(List.of(limit));
        });
    }

    public static Change remove(Site site, Limit limit) {
        return site.change(
                Edit.Kind.REMOVE,
                Costs.PART * site.unit(),
                limit,
                MistakeKind.WRONG_LIMIT,
                "Remove {old}",
                draft -> limited(draft, site, null));
    }

    private static Draft limited(Draft draft, Site site, @Nullable Limit limit) {
        return draft.replace(site.query(), Query.class, now -> Queries.withTail(now, Queries.orderBy(now), limit));
    }
}
