package org.querymark.exchange.script;

import static org.querymark.exchange.script.Respelling.GROUP;
import static org.querymark.exchange.script.Respelling.NAME;
import static org.querymark.exchange.script.Respelling.respell;
import static org.querymark.exchange.script.Respelling.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates the plain statements of Oracle and SQL Server, after {@link ForeignText} has respelled them. */
final class ForeignStatements {
    private static final String OWNER = NAME + "\\.(?=" + NAME + ")";

    private static final List<Respelling> ORACLE_DEFINITIONS = List.of(
            respell(
                    "\\b(table|references|on|view|sequence|index) " + OWNER + "(?=" + NAME + "\\s*+(?:[^=<>\\s]|$))",
                    "$1 "),
            respell("^(create table \\S+?\\s*+" + GROUP + ")(?! as\\b).+", "$1"),
            respell("^(create unique index .*?" + GROUP + ").+", "$1"),
            respell("\\busing index\\b(?:[^(),]++|" + GROUP + ")*+", ""),
            respell(
                    "\\s(?:enable|validate|novalidate|nocache|nocycle|noorder|nokeep|noscale|nominvalue|nomaxvalue"
                            + "|purge|with read only|maxvalue \\d{19,})\\b",
                    ""),
            respell("^(create (?:or replace )?)(?:(?:no)?force )?(?:(?:non)?editionable )?", "$1"),
            respell("\\bcascade constraints\\b", "CASCADE"),
            respell("\\bby default on null\\b", "BY DEFAULT"),
            respell(
                    "\\b(?:integer|number)(?:\\s*+\\([^()]*+\\))?(?= generated (?:always|by default) as identity)",
                    "bigint"),
            respell(
                    "\\bmodify\\s*+\\(\\s*+(" + NAME + ")(?: constraint " + NAME + ")? not null\\s*+\\)",
                    "ALTER $1 SET NOT NULL"),
            respell("^(alter table \\S++ add)\\s*+\\((.*)\\)\\s*+$", "$1 $2"),
            respell("(\\(\\s*+\\d++) (?:byte|char)\\b", "$1"),
            type("number\\s*+\\(\\s*+\\*", "numeric(38"),
            type("number", "numeric"),
            type("n?varchar2", "varchar"),
            type("n?clob|long(?! raw)", "text"),
            type("blob|long raw|raw\\s*+\\(\\d++\\)", "bytea"),
            type("binary_double|binary_float", "double precision"),
            respell("\\bwith local time zone\\b", "WITH TIME ZONE"));

    private static final List<Respelling> ORACLE_VALUES = List.of(
            respell("^insert all(.*)\\bselect \\S++ from dual$", "INSERT$1"),
            respell("\\)\\s*+into\\b", "); INSERT INTO"),
            respell("\\b(into|update) " + OWNER, "$1 "),
            respell("\\bfrom dual\\b", ""),
            respell("\\b(?:sysdate|systimestamp)\\b", "localtimestamp(0)"),
            respell("\\bnvl(?=\\s*+\\()", "coalesce"),
            respell("\\bminus\\b", "EXCEPT"),
            respell("\\b(\\w++)\\.(nextval|currval)\\b", "$2('$1')"),
            // An empty string is NULL there. Beside || it stays, since Oracle joins NULL as if it were empty.
            respell("([(,]\\s*+)''(?=\\s*+[,)])", "$1NULL"),
            respell(
                    "\\bto_(?:date|timestamp)\\s*+\\(\\s*+('~*+')\\s*+,\\s*+('~*+')(?:\\s*+,\\s*+'~*+')?",
                    groups -> "to_timestamp(" + century(groups.get(1), groups.get(2)) + ", "
                            + groups.get(2)
                                    .toUpperCase(Locale.ROOT)
                                    .replace("RR", "YY")
                                    .replaceAll("[.X]?FF\\d?", ".US")),
            respell("\\bto_date\\s*+\\(\\s*+('~*+')\\s*+\\)", "$1"));

    private static final List<Respelling> SQL_SERVER_DEFINITIONS = List.of(
            respell(
                    "^exec(?:ute)? sp_addtype (\\w++)\\s*+,\\s*+('~*+')(?:\\s*+,\\s*+('~*+'))?",
                    groups -> "CREATE DOMAIN " + groups.get(1) + " AS "
                            + (groups.get(2) + " " + groups.get(3)).replace("'", "")),
            respell("^create type (\\S++) from\\b", "CREATE DOMAIN $1 AS"),
            respell("^create or alter\\b", "CREATE OR REPLACE"),
            respell(
                    "\\b(?:(?:non)?clustered|rowguidcol|not for replication|with schemabinding|with (?:no)?check(?= add))\\b",
                    ""),
            respell("\\bcollate \\w++|\\bwith\\s*+\\(\\s*+\\w++\\s*+=[^()]*+\\)", ""),
            respell("(?<=\\))(?:\\s*+(?:textimage_)?on \"_{7}\")++", ""),
            respell(
                    "\\b(primary key|unique)(\\s*+\\([^()]*+\\))",
                    groups -> groups.get(1) + groups.get(2).replaceAll("(?i)\\s(?:asc|desc)\\b", "")),
            respell(
                    "\\badd (?:constraint " + NAME + " )?default\\b(.*)\\bfor (" + NAME + ")\\s*+$",
                    "ALTER $2 SET DEFAULT $1"),
            respell("\\bforeign key (?=references\\b)", ""),
            respell(
                    "\\bidentity\\s*+\\(\\s*+(\\d++)\\s*+,\\s*+(\\d++)\\s*+\\)",
                    "GENERATED BY DEFAULT AS IDENTITY (MINVALUE 0 START WITH $1 INCREMENT BY $2)"),
            respell("(?<!\\bas\\s)\\bidentity\\b", "GENERATED BY DEFAULT AS IDENTITY"),
            respell(",(?=\\s*+\\)\\s*+$)", ""),
            // LIKE has classes of characters there, which SIMILAR TO has here.
            respell(
                    "\\blike\\s*+('~*+')",
                    groups -> groups.get(1).matches("[^()|*+?{}]*\\[[^()|*+?{}]*")
                            ? "SIMILAR TO " + groups.get(1)
                            : groups.get(0)));

    private static final List<Respelling> SQL_SERVER_VALUES = List.of(
            respell("^insert (?!into\\b)", "INSERT INTO "),
            respell("^delete (?!from\\b)", "DELETE FROM "),
            respell("\\b(?:getdate|getutcdate|sysdatetime)\\s*+\\(\\s*+\\)", "localtimestamp"),
            respell("\\bnewid\\s*+\\(\\s*+\\)", "gen_random_uuid()"),
            respell("\\bisnull(?=\\s*+\\()", "coalesce"),
            type("n?varchar\\s*+\\(\\s*+max\\s*+\\)|ntext|xml", "text"),
            type("nvarchar", "varchar"),
            type("datetime2(?:\\s*+\\(\\d\\))?|(?:small)?datetime", "timestamp"),
            type("datetimeoffset(?:\\s*+\\(\\d\\))?", "timestamptz"),
            type("(?:small)?money", "numeric(19,4)"),
            type("bit|tinyint", "smallint"),
            type("image|(?:\"_{6}\"|(?:var)?binary)(?:\\s*+\\(\\w++\\))?", "bytea"),
            type("uniqueidentifier", "uuid"));

    private static final List<Respelling> BOTH = List.of(
            // The name of an index may be a constraint's too, or that of another table's index.
            respell("^create unique index .*?\\bon\\b", "CREATE UNIQUE INDEX ON"),
            respell("^alter table \\S++.*?\\badd\\b.*", groups -> withAddBeforeEach(groups.get(0))),
            respell("'~{6,9}'", groups -> century(groups.get(0), "RR'")));

    private static final Pattern TWO_DIGIT_YEAR = Pattern.compile("'(\\d\\d?(?:-\\p{Alpha}{3}-|/\\d\\d?/))([56]\\d)'");
    private static final Pattern DATE_ORDER = Pattern.compile(
            "(?is)(?:set\\s+dateformat\\s+|alter\\s+session\\s+set\\s+nls_date_format\\s*=\\s*')([dmy]).*");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?i)to_date\\s*+\\(\\s*+'[^':]*?\\s(?!00?:00(?::00)?')\\d\\d?:\\d\\d");
    private static final Pattern NEEDLESS =
            Pattern.compile("(?s)(?:print|raiserror|dbcc|declare|end|else|create (?:or replace )?(?:public )?synonym"
                    + "|drop (?:public )?synonym|alter session|purge|create login)\\b.*|select @.*"
                    + "|alter table .* (?:(?:no)?check|enable|disable) constraint .*");

    private final Vendor vendor;
    private final StatementSorter sorter;
    private final Skipped skipped;
    private final List<Respelling> definitions = new ArrayList<>();
    private final List<Respelling> values = new ArrayList<>();

    /** Oracle's DATE has a time of day, which is kept only if {@code datesHaveTimes}. */
    ForeignStatements(Vendor vendor, boolean datesHaveTimes, StatementSorter sorter, Skipped skipped) {
        this.vendor = vendor;
        this.sorter = sorter;
        this.skipped = skipped;
        definitions.addAll(vendor == Vendor.ORACLE ? ORACLE_DEFINITIONS : SQL_SERVER_DEFINITIONS);
        if (vendor == Vendor.ORACLE && datesHaveTimes) {
            definitions.add(type("date", "timestamp(0)"));
        }
        values.addAll(vendor == Vendor.ORACLE ? ORACLE_VALUES : SQL_SERVER_VALUES);
        values.addAll(BOTH);
    }

    static boolean hasTimesOfDay(String text) {
        return TIME_OF_DAY.matcher(text).find();
    }

    void add(ScriptStatement statement) {
        String opening = statement.opening();
        Matcher dateOrder = DATE_ORDER.matcher(statement.sql());
        if (dateOrder.matches()) {
            String order = switch (dateOrder.group(1).toLowerCase(Locale.ROOT)) {
                case "d" -> "DMY";
                case "m" -> "MDY";
                default -> "YMD";
            };
            sorter.add(statement.with("SET datestyle = " + order), skipped);
        } else if (statement.startsWith("while") || statement.startsWith("bulk")) {
            throw statement.refuse("this statement cannot be run. " + vendor.advice());
        } else if (statement.startsWith("if")) {
            skipped.change(statement.line(), "conditions were not tested; what stands under IF and ELSE was read");
        } else if (opening.matches("(?s)exec(?:ute)? (?!sp_addtype).*")) {
            skipped.skip(statement.line(), "calls of procedures");
        } else if (opening.matches("(?s)create (?:(?:non)?clustered |bitmap )?index .*")) {
            skipped.skip(statement.line(), "indexes that are not keys");
        } else if (NEEDLESS.matcher(opening).matches()) {
            skipped.skip(statement.line(), "messages and settings");
        } else {
            String sql = statement.startsWith("insert")
                    ? statement.sql()
                    : Respelling.applyAll(definitions, statement.sql());
            sorter.add(statement.with(Respelling.applyAll(values, sql)), skipped);
        }
    }

    /** Both systems take the years 50 to 69 for the last century, and PostgreSQL for this one. */
    private static String century(String date, String format) {
        return format.toUpperCase(Locale.ROOT).endsWith("RR'")
                ? TWO_DIGIT_YEAR.matcher(date).replaceFirst(year -> "'" + year.group(1) + "19" + year.group(2) + "'")
                : date;
    }

    private static String withAddBeforeEach(String alter) {
        return Respelling.applyAll(
                List.of(respell(
                        GROUP + "|,(?!\\s*+add\\b)", groups -> groups.get(0).equals(",") ? ", ADD " : groups.get(0))),
                alter);
    }
}
