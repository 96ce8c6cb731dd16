package org.querymark.mistake;

import static org.querymark.mistake.Severity.CONCEPT;
import static org.querymark.mistake.Severity.CORE;
import static org.querymark.mistake.Severity.EDGE_CASE;
import static org.querymark.mistake.Severity.OMISSION;
import static org.querymark.mistake.Severity.REQUIREMENT;
import static org.querymark.mistake.Severity.SLIP;
import static org.querymark.mistake.Severity.SYNTAX;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Every kind of mistake, with its default deduction. Names are stored with grades and rubrics, so none may change. */
public enum MistakeKind {
    NAMESAKES(EDGE_CASE, 5, "It fails when two rows share a name"),
    NULLS(EDGE_CASE, 5, "It fails when a value is NULL"),
    TIES(EDGE_CASE, 5, "It fails when rows tie"),
    UNMATCHED_ROWS(EDGE_CASE, 5, "It fails when a row has no match in another table"),
    RESULT_REPEATS(EDGE_CASE, 5, "The rows are right, but not how often they come"),
    ROUNDING(EDGE_CASE, 5, "The numbers are rounded in another way"),
    REPEATED_ROWS(EDGE_CASE, 2, "It fails when a table holds a row twice"),
    REPEATED_IDS(EDGE_CASE, 2, "It fails when an id is repeated or missing"),
    ORPHANS(EDGE_CASE, 2, "It fails when an id refers to no row"),
    EMPTY_TABLE(EDGE_CASE, 2, "It fails when a table is empty"),
    ONE_WAY_PAIRS(EDGE_CASE, 2, "It fails when a pair is stored in one direction only"),
    SELF_REFERENCES(EDGE_CASE, 2, "It fails when a row refers to itself"),
    UNUSUAL_NUMBERS(EDGE_CASE, 2, "It fails on unusual numbers"),
    UNUSUAL_TEXT(EDGE_CASE, 2, "It fails on unusual text"),
    DISAGREEING_COLUMNS(EDGE_CASE, 2, "It fails when columns that usually go together do not"),

    TYPO(SYNTAX, 5, "A word or a sign is mistyped"),
    OTHER_DIALECT(SYNTAX, 5, "It is written for another database system"),
    WRONG_NAME(SYNTAX, 5, "A name is wrong or ambiguous"),
    SQL_RULE(SYNTAX, 10, "It breaks a rule of SQL"),
    WRONG_TYPE(SYNTAX, 10, "Values of different types are mixed"),
    ILLEGAL_GROUPING(SYNTAX, 15, "A column is neither grouped nor aggregated"),
    UNREADABLE_PART(SYNTAX, 15, "A part cannot be read"),

    MISSED_CASE(SLIP, 15, "It misses a case that the question is about"),
    BOUNDARY(SLIP, 10, "It is wrong at the boundary"),
    WRONG_CONSTANT(SLIP, 10, "It uses the wrong constant"),
    WRONG_OPERATOR(SLIP, 15, "It uses the wrong operator"),
    WRONG_COUNT(SLIP, 15, "It counts the wrong rows: think of NULL"),
    WRONG_RESULT_COLUMN(SLIP, 15, "It shows the wrong column"),
    MISSING_COLUMN(SLIP, 15, "A column is missing"),
    SURPLUS_COLUMN(SLIP, 5, "It shows more than was asked for"),
    ALL_COLUMNS(SLIP, 10, "There are columns that were not asked for"),
    COLUMN_ORDER(SLIP, 5, "The columns are in the wrong order"),
    COLUMN_PUNCTUATION(SLIP, 5, "A comma or a bracket makes one column of several"),
    UNSORTED(SLIP, 10, "The rows are not sorted"),
    WRONG_ORDER(SLIP, 10, "The rows are sorted in the wrong way"),
    MISSING_DISTINCT(SLIP, 15, "The same row or value can count more than once"),
    SURPLUS_DISTINCT(SLIP, 10, "Rows or values that should each count are merged into one"),
    UNHANDLED_NULL(SLIP, 10, "A value can be NULL here, and that case is not handled"),
    UNHANDLED_TIES(SLIP, 10, "It treats rows that tie in the wrong way"),
    INTEGER_DIVISION(SLIP, 15, "Dividing one whole number by another drops the fraction"),
    WRONG_FUNCTION(SLIP, 10, "It does too much or too little to a value"),
    WRONG_LIMIT(SLIP, 15, "It keeps the wrong number of rows"),
    WINDOW_ORDER(SLIP, 15, "The window takes its rows in the wrong order"),
    SURPLUS_OUTER_JOIN(SLIP, 10, "This join keeps rows that have no match"),

    MISSING_CONDITION(OMISSION, 25, "A condition is missing"),
    MISSING_JOIN_CONDITION(OMISSION, 25, "A condition that links two tables is missing"),
    MISSING_TABLE(OMISSION, 25, "A table is missing"),
    MISSING_OUTER_JOIN(OMISSION, 20, "This join drops rows that have no match"),
    MISSING_LIMIT(OMISSION, 20, "The number of rows is not limited"),
    MISSING_CASE(OMISSION, 20, "This CASE does not tell the right cases apart"),
    SURPLUS_CONDITION(OMISSION, 20, "This condition does not belong here"),
    SURPLUS_TABLE(OMISSION, 15, "This table does not belong here"),
    NULL_COMPARISON(OMISSION, 20, "A comparison with NULL is never true"),
    WRONG_CONDITION(OMISSION, 25, "This condition does not test the right thing"),
    WRONG_COLUMN(OMISSION, 20, "It uses the wrong column"),
    WRONG_FORMULA(OMISSION, 20, "It computes the value in the wrong way"),

    NEAR_MISS(OMISSION, 20, "It is right on most data, but its approach misses some cases"),

    NO_FILTER(CONCEPT, 35, "The condition that picks the rows is missing"),
    NEGATION(CONCEPT, 30, "It says the opposite of what it should"),
    AND_OR(CONCEPT, 30, "The conditions are combined in the wrong way: check AND, OR and the parentheses"),
    WRONG_JOIN_CONDITION(CONCEPT, 25, "It matches rows on the wrong columns"),
    WRONG_TABLE(CONCEPT, 30, "This is not the table that holds the data"),
    WRONG_AGGREGATE(CONCEPT, 30, "This aggregate does not compute what was asked for"),
    WRONG_GROUPING(CONCEPT, 30, "The rows are not grouped as they must be"),
    WRONG_STAGE(CONCEPT, 25, "This condition is tested at the wrong stage of the query"),
    WRONG_TOP(CONCEPT, 30, "It keeps the first rows, but not of the order that decides"),
    WRONG_END(CONCEPT, 30, "It takes its rows from the wrong end"),
    WRONG_SET_OPERATION(CONCEPT, 35, "It combines the branches in the wrong way"),
    WRONG_SUBQUERY_USE(CONCEPT, 30, "It uses the rows of its subquery in the wrong way"),
    UNCORRELATED_SUBQUERY(CONCEPT, 45, "The subquery is not tied to the row that is being tested"),
    ROWS_FOR_GROUPS(CONCEPT, 45, "It looks at one row at a time, but the question is about all of them"),
    MISSING_OUTER_TABLE(CONCEPT, 45, "A table is missing, and the rows that have no match in it must be kept"),
    MISSING_AGGREGATE(CONCEPT, 45, "One value is needed here for many rows"),
    OTHER_APPROACH(CONCEPT, 40, "It takes a way that does not lead to the right rows"),
    MISSING_STEP(CONCEPT, 45, "A step is missing: something must be worked out first"),

    HARD_CODED(CORE, 60, "A value is written in that must be worked out from the data"),
    NO_GROUPS(CORE, 60, "It lists single rows, but the question asks for a figure for each group"),
    PARTIAL_APPROACH(
            CORE, 60, "It takes a way that does not lead to the right rows, and misses part of what was asked"),
    NO_CORE(CORE, 80, "It does none of the work that the question asks for"),
    UNRELATED(CORE, 100, "It does not read the tables that the question is about"),
    NO_ATTEMPT(CORE, 100, "It gives the same rows whatever the database holds"),

    /** A token, since only a right answer has full marks. The mistake itself is charged where it was made. */
    CARRIED_OVER(SLIP, 1, "It reads a view of an earlier answer that has a mistake"),

    SURPLUS_ASSIGNMENT(SLIP, 15, "It gives a value to a column that should be left alone"),
    SURPLUS_ROW(SLIP, 15, "It inserts a row that was not asked for"),
    MISSING_ASSIGNMENT(OMISSION, 25, "A column is not given its value"),
    MISSING_ROW(OMISSION, 25, "A row is not inserted"),
    SURPLUS_STATEMENT(OMISSION, 20, "This statement does not belong here"),
    CONFLICT_HANDLING(OMISSION, 25, "It treats a row that is there already in the wrong way"),
    STATEMENT_ORDER(CONCEPT, 30, "The statements are in the wrong order"),
    MISSING_STATEMENT(CONCEPT, 45, "A statement is missing"),
    WRONG_STATEMENT(CORE, 80, "It changes the table with the wrong kind of statement"),
    NOTHING_DONE(CORE, 100, "It makes none of the changes that the question asks for"),

    COLUMN_TYPE(SLIP, 10, "A column has the wrong type"),
    EXTRA_COLUMN(SLIP, 5, "The table has a column that was not asked for"),
    EXTRA_TABLE(SLIP, 10, "There is a table that was not asked for"),
    MISSING_NOT_NULL(SLIP, 10, "A column takes NULL, and must not"),
    SURPLUS_NOT_NULL(SLIP, 5, "A column refuses NULL, and must take it"),
    WRONG_DEFAULT(SLIP, 10, "A column that is left out of an INSERT gets the wrong value"),
    WRONG_CHECK(SLIP, 10, "A CHECK lets too much or too little through"),
    SURPLUS_CHECK(SLIP, 10, "A CHECK refuses rows that must be taken"),
    SURPLUS_KEY(SLIP, 15, "A key refuses rows that may be alike"),
    SURPLUS_FOREIGN_KEY(SLIP, 10, "A foreign key refuses rows that must be taken"),
    FOREIGN_KEY_ACTION(SLIP, 10, "A foreign key does the wrong thing when its parent row goes or changes"),
    MISSING_CHECK(OMISSION, 20, "The table takes values that it must refuse"),
    MISSING_KEY(OMISSION, 20, "A key is missing"),
    WRONG_KEY(OMISSION, 20, "A key is over the wrong columns"),
    MISSING_FOREIGN_KEY(OMISSION, 20, "A foreign key is missing"),
    WRONG_FOREIGN_KEY(OMISSION, 20, "A foreign key refers to the wrong table or columns"),
    MISSING_INDEX(OMISSION, 20, "An index is missing"),
    ROWS_NOT_KEPT(CONCEPT, 30, "The tables are right, but not the rows that they are left with"),
    UNDEFINED_TABLE(CONCEPT, 45, "A table is not defined"),

    WRONG_COLUMN_NAME(REQUIREMENT, 10, "A column does not have the name that was asked for"),
    MISSING_CONSTRUCT(REQUIREMENT, 25, "It does not use what the question says to use"),
    FORBIDDEN_CONSTRUCT(REQUIREMENT, 25, "It uses what the question says not to use");

    private final Severity severity;
    private final int deduction;
    private final String label;

    MistakeKind(Severity severity, int deduction, String label) {
        this.severity = severity;
        this.deduction = deduction;
        this.label = label;
    }

    public Severity severity() {
        return severity;
    }

    /** In percent of the question's marks. */
    public int deduction() {
        return deduction;
    }

    /** A sentence without its full stop, for staff and students alike. It gives nothing of a model answer away. */
    public String label() {
        return label;
    }

    /** Its name in bundles and results, such as {@code missing-condition}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<MistakeKind> ofKey(String key) {
        return Arrays.stream(values()).filter(kind -> kind.key().equals(key)).findFirst();
    }
}
