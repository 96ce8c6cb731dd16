package org.querymark.exchange.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.exchange.UnusableFileException;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.sandbox.ScriptException;

/**
 * Decides which of the statements that PostgreSQL refuses the tables can do without. A view, a routine, an extension or
 * a plain index is one; anything else only if it fails for want of what was skipped before.
 */
final class FailedObjects {
    private static final Pattern CREATE = Pattern.compile(
            "create (?:or replace )?(?:unique |unlogged |recursive )?"
                    + "(foreign table|\\S+) (?:if not exists )?(?:\\S+ \\. )?(\\S+).*",
            Pattern.DOTALL);
    private static final Pattern OPTIONAL = Pattern.compile(
            "comment .*|(?:create (?:or replace )?(?:recursive )?|alter )"
                    + "(?:view|function|procedure|aggregate|operator|cast|extension|index|text search|server|foreign|language)\\b.*",
            Pattern.DOTALL);
    private static final Pattern MISSING = Pattern.compile(
            "(relation|type|function|operator class|access method|schema) \"?(?:\\w+\\.)?([^\"(]+).*? does not exist");

    /** For the name of each skipped object, the refusal that it was skipped for. */
    private final Map<String, UnusableFileException> causes = new HashMap<>();

    private final List<String> notes = new ArrayList<>();
    private boolean lacksExtension;

    List<String> notes() {
        return notes;
    }

    /** Comments the failed statement out of its part, if it can be done without; with a table, its rows and keys too. */
    boolean skip(ScriptException failure, ScriptPart schema, ScriptPart rows) {
        ScriptPart part = failure.part() == ScriptException.Part.SCHEMA ? schema : rows;
        Optional<ScriptStatement> failed = part.statementAt(failure.offset());
        if (failed.isEmpty()
                || !(OPTIONAL.matcher(failed.get().opening()).matches() || isDependent(failure.reason()))) {
            return false;
        }
        Matcher create = CREATE.matcher(failed.get().opening());
        String kind = create.matches() ? create.group(1) : "";
        String name = create.matches() ? nameOf(failed.get(), create.group(2)) : "";
        String what = name.isEmpty() ? "this statement" : "the " + kind + " " + name;
        String reason = failure.reason().replaceFirst("(?s)\\. [A-Z].*", "");
        part.place(failure.line())
                .ifPresent(
                        place -> notes.add(place + ": skipped " + what + (kind.equals("table") ? " with its rows" : "")
                                + ", which PostgreSQL refuses: " + reason + "."));
        part.refusal(failure.line(), failure.reason()).ifPresent(refusal -> causes.put(name, refusal));
        lacksExtension |= kind.equals("extension");
        part.commentOut(statement -> statement.sql().equals(failed.get().sql()));
        if (!name.isEmpty() && !kind.equals("index")) {
            schema.commentOut(statement -> isAbout(statement, kind, name));
            rows.commentOut(statement -> isAbout(statement, kind, name));
        }
        return true;
    }

    /** If a message says that a skipped object does not exist, why that was skipped. */
    Optional<UnusableFileException> causeOf(String message) {
        Matcher missing = MISSING.matcher(message);
        return missing.find() ? Optional.ofNullable(causes.get(missing.group(2))) : Optional.empty();
    }

    /** What an extension would have made is unknown, so after one any missing type or function may be its own. */
    private boolean isDependent(String reason) {
        Matcher missing = MISSING.matcher(reason);
        return causeOf(reason).isPresent()
                || (lacksExtension && missing.find() && !missing.group(1).equals("relation"));
    }

    private static String nameOf(ScriptStatement create, String written) {
        return create.head().stream()
                .filter(token -> token.sql().replace(' ', '_').equals(written))
                .map(Token::value)
                .findFirst()
                .orElse(written);
    }

    private static boolean isAbout(ScriptStatement statement, String kind, String name) {
        String about = kind.equals("table")
                ? "(?:insert into|alter table(?: only)?|comment on (?:table|column)|create .*?index .*?on(?: only)?)"
                : "(?:comment on|alter) (?:" + Pattern.quote(kind) + (kind.equals("view") ? "|table|column)" : ")");
        StringBuilder opening = new StringBuilder();
        Lexer lexer = new Lexer(statement.sql(), 0);
        for (Token token = lexer.next(); token != null && !token.isAny("(", "values"); token = lexer.next()) {
            opening.append(token.value()).append(' ');
        }
        return opening.toString().matches("(?s)" + about + " (?:\\S+ \\. )?" + Pattern.quote(name) + " .*");
    }
}
