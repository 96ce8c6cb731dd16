package org.querymark.repair.core;

import java.util.Comparator;
import java.util.List;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Problem;
import org.querymark.parse.Token;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.support.Spelling;

/** Says in a beginner's words why a text was rejected. It rests on the text and the schema alone. */
public final class Diagnosis {
    private final ErrorSite site;
    private final Fault fault;
    private final Tokens tokens;

    private Diagnosis(ErrorSite site) {
        this.site = site;
        this.fault = site.fault();
        this.tokens = site.tokens();
    }

    /** The cause with its place. A parser stops some way after a mistake, so a rule that recognises it says more than the error does. */
    public static Problem problem(ErrorSite site, List<RepairRule> rules) {
        boolean vague = site.fault().isGrammar() || site.fault().is(Fault.UNDEFINED_FUNCTION, Fault.UNDEFINED_OBJECT);
        Change evident = RepairRule.proposals(vague ? rules : List.of(), site).stream()
                .filter(change -> !change.isGuess())
                .min(Comparator.comparingDouble(change -> change.charge().cost() + change.doubt()))
                .orElse(null);
        Tokens tokens = site.tokens();
        if (evident != null) {
            // Whoever knows another system's SQL has the idea right, and lacks only PostgreSQL's word for it.
            boolean translated = evident.mistake().kind() == MistakeKind.OTHER_DIALECT;
            return new Problem(evident.what() + (translated ? " " + evident.how() : ""), tokens.span(evident.focus()));
        }
        if (site.fault().offset() < 0) {
            return new Problem(cause(site), null);
        }
        int at = Math.min(site.at(), tokens.size() - 1);
        return new Problem(
                cause(site), tokens.span(tokens.isName(at) ? site.expressions().name(at) : Range.of(at)));
    }

    public static String cause(ErrorSite site) {
        return new Diagnosis(site).cause();
    }

    private String cause() {
        if (fault.isGrammar()) {
            return grammar();
        }
        String name = fault.offset() < 0
                ? Editor.quote(fault.subject())
                : site.editor().quote(site.reference());
        return switch (fault.state()) {
            case Fault.UNDEFINED_COLUMN -> fault.offset() < 0 ? verbatim() : unknownColumn(name);
            case Fault.UNDEFINED_TABLE -> unknownTable(name);
            case Fault.AMBIGUOUS_COLUMN ->
                "More than one column here is called " + name + ". Say which table's is meant, as in `table.column`.";
            case Fault.DUPLICATE_ALIAS -> "Two tables have the same name, " + name + ". Give each an alias of its own.";
            case Fault.GROUPING -> grouping(name);
            case Fault.UNDEFINED_FUNCTION, Fault.AMBIGUOUS_FUNCTION ->
                fault.isUnknownOperator()
                        ? operator()
                        : "There is no function " + name + " that takes arguments of this number and type.";
            case Fault.TYPE_MISMATCH ->
                fault.isNotCondition()
                        ? "A condition is needed here, something that is true or false, but this is a value."
                        : verbatim();
            case Fault.INVALID_TEXT, Fault.INVALID_DATE, Fault.DATE_OUT_OF_RANGE -> constant(name);
            case Fault.COLUMN_REFERENCE ->
                fault.says("SELECT DISTINCT,")
                        ? "With DISTINCT, a query can be sorted only by columns that it returns."
                        : verbatim();
            case Fault.WINDOWING ->
                fault.says("not allowed in")
                        ? "A window function can stand only in SELECT and ORDER BY. To test its value, compute it in a subquery."
                        : verbatim();
            case Fault.SYNTAX -> shape();
            default -> verbatim();
        };
    }

    private String grammar() {
        int at = site.at();
        if (tokens.is(at, Token.Kind.UNCLOSED)) {
            return "This quote is never closed. A quote may be missing before it.";
        }
        if (site.scopes().blocks().isEmpty() && !tokens.is(0, "with")) {
            return "This is not a query. A query starts with SELECT or WITH.";
        }
        if (at == tokens.size() || tokens.is(at, ";")) {
            return "The query stops too early: something must follow "
                    + site.editor().quote(at - 1) + ".";
        }
        if (tokens.is(at, Token.Kind.WORD)
                && !tokens.isName(at)
                && tokens.is(at - 1, ",", "select", "from", "as")
                && Clause.Kind.at(tokens, at) == null) {
            return site.editor().quote(at)
                    + " is a keyword of SQL, and cannot stand here. As a name it needs double quotes.";
        }
        return at == 0
                ? "A query starts with SELECT or WITH, not with "
                        + site.editor().quote(at) + "."
                : site.editor().quote(at) + " cannot follow " + site.editor().quote(at - 1)
                        + " here. Something is missing or misspelt at this place or just before it.";
    }

    private String unknownColumn(String name) {
        Range reference = site.reference();
        String column = tokens.value(reference.last());
        if (reference.size() == 1
                && site.block().stream()
                        .flatMap(block -> block.items(tokens).stream())
                        .anyMatch(item -> item.hasAlias() && item.name().equals(column))) {
            return name + " is an alias from the SELECT list, which is not known yet at this place.";
        }
        if (site.sources().isEmpty()) {
            return name + " is taken for a column, but the query has no FROM clause to say of which table.";
        }
        String cause = reference.size() > 1
                ? site.editor().quote(reference.last() - 2) + " has no column "
                        + site.editor().quote(reference.last()) + "."
                : "No table in FROM has a column " + name + ".";
        if (reference.size() == 1
                && (tokens.text(site.at()).startsWith("\"")
                        || site.expressions().isComparison(site.at() - 1))) {
            return cause + " If it is meant as text, it needs single quotes.";
        }
        return cause
                + suggestion(
                        column,
                        site.visible().stream()
                                .flatMap(item -> item.columns().stream())
                                .map(Column::name)
                                .toList());
    }

    private String unknownTable(String name) {
        String table = fault.subject();
        if (!fault.says("FROM-clause") && site.scopes().definitionOf(table).isPresent()) {
            return name
                    + " cannot be read here. A WITH query is known only after its definition, unless the clause is RECURSIVE.";
        }
        if (!fault.says("FROM-clause")) {
            return "There is no table " + name + "."
                    + suggestion(table, site.scopes().tableNames());
        }
        return site.visible().stream()
                .filter(item -> item.hidden().contains(table) && !item.name().isEmpty())
                .findFirst()
                .map(item -> Editor.quote(table) + " is hidden by the alias " + Editor.quote(item.name())
                        + ", and is known by that alias alone.")
                .orElse(name + " needs a table called " + Editor.quote(table)
                        + ", but no FROM clause that is visible from here has one.");
    }

    private static String suggestion(String typed, List<String> names) {
        return Spelling.near(typed, names).stream()
                .findFirst()
                .map(near -> " Is " + Editor.quote(near) + " meant?")
                .orElse("");
    }

    private String grouping(String name) {
        if (fault.isUngroupedColumn()) {
            String column = tokens.is(site.reference().last(), "*")
                    ? name + " includes " + Editor.quote(fault.subject()) + ", which"
                    : name;
            return column
                    + " is neither in GROUP BY nor inside an aggregate. A query that groups or aggregates returns one row for many, and this column has no single value there.";
        }
        if (fault.says("not allowed in WHERE")) {
            return "WHERE looks at one row at a time, so it cannot use an aggregate. Conditions on groups go in HAVING.";
        }
        if (fault.says("not allowed in")) {
            return "An aggregate cannot stand here. Aggregates belong in SELECT, HAVING and ORDER BY.";
        }
        return fault.says("nested") ? "One aggregate cannot stand inside another." : verbatim();
    }

    private String operator() {
        return fault.operandTypes()
                .map(types -> site.editor().quote(site.at()) + " does not work between " + types + ".")
                .orElse("There is no operator " + site.editor().quote(site.at()) + " for what stands beside it.");
    }

    private String constant(String name) {
        if (fault.says("type boolean")) {
            return "A condition is needed here, but " + name + " is only a text.";
        }
        if (!fault.is(Fault.INVALID_TEXT)) {
            return name + " cannot be read as a date or a time. Dates are written like `'2024-12-31'`.";
        }
        return fault.message().matches(".*type (\\w*int\\w*|numeric|real|double).*")
                ? "A number is needed here, and " + name + " is none."
                : verbatim();
    }

    private String shape() {
        if (fault.says("with no tables")) {
            return "`*` stands for the columns of the tables in FROM, but the query has no FROM clause.";
        }
        if (fault.says("only one column") || fault.says("too many columns")) {
            return "The subquery returns more columns than there are values to compare it with.";
        }
        return fault.says("same number of columns")
                ? "Both sides of UNION, INTERSECT or EXCEPT must return the same number of columns."
                : verbatim();
    }

    private String verbatim() {
        return site.system() + " says: " + fault.message() + ".";
    }
}
