package org.querymark.exchange.script;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ends the statements of a script for SQL Server, which needs no semicolons, and takes its routines out. */
final class SqlServerText extends ForeignText {
    private static final Pattern GO = Pattern.compile("(?im)^[ \\t]*+go[ \\t;]*+(?:--[^\\n]*+)?$");
    private static final Pattern ROUTINE =
            Pattern.compile("(?i)(?:create|alter)\\s++(?:or\\s++alter\\s++)?(?:proc|procedure|function|trigger)\\b");
    private static final Pattern DBO = Pattern.compile("(?i)(?:(?:\\w++|\\[[^]\\n]++])\\.)?(?:dbo|\\[dbo]|\"dbo\")\\.");
    private static final Pattern HEXADECIMAL = Pattern.compile("0x([0-9a-fA-F]*+)");
    private static final Pattern MONEY = Pattern.compile("\\$(?=[\\d.])");

    /** These start a statement wherever they stand outside parentheses. */
    private static final Pattern STATEMENT = Pattern.compile("(?i)(?:create|alter|drop|truncate)\\s++"
            + "(?:table|view|database|unique|index|clustered|nonclustered|schema)\\b"
            + "|(?:insert|print|raiserror|exec|execute|declare|use|dbcc|commit|begin|checkpoint|grant)\\b");

    private static final Pattern OPTION =
            Pattern.compile("(?i)set\\s++(?:@|identity_insert|nocount|dateformat|ansi_|quoted_)");
    private static final Pattern CHANGE =
            Pattern.compile("(?i)(?:update|delete)\\s++(?!cascade|no\\s++action|set\\s)|if\\s++(?!exists\\s++[^(\\s])");

    /** No statement that opens with one of these holds a further statement's first word. */
    private static final Set<String> CONTROL =
            Set.of("if", "else", "begin", "end", "set", "use", "print", "raiserror", "exec", "execute", "declare");

    private int openCases;

    SqlServerText(String file, String text, Skipped skipped) {
        super(file, text, skipped);
    }

    @Override
    boolean takeSpecial() {
        char next = Character.toLowerCase(text.charAt(at));
        if (next == 'g'
                && startsLine()
                && GO.matcher(text.substring(at, endOfLine())).matches()) {
            endStatement(endOfLine());
        } else if ((next == 'c' || next == 'a')
                && opening.isEmpty()
                && here(ROUTINE).lookingAt()) {
            skipped.skip(line, "routines and triggers, so they do not act on the rows");
            blank(upTo(GO));
        } else if (!take(DBO, "") && !take(MONEY, "") && !take(HEXADECIMAL, "'\\x%s'")) {
            if (next != '[') {
                return false;
            }
            name("]");
        }
        return true;
    }

    private boolean take(Pattern pattern, String format) {
        Matcher match = here(pattern);
        boolean found = match.lookingAt();
        if (found) {
            replace(match.end(), match.groupCount() == 0 ? format : format.formatted(match.group(1)));
        }
        return found;
    }

    @Override
    boolean startsStatement(String word) {
        if (word.equals("case") || (word.equals("end") && openCases > 0)) {
            openCases += word.equals("case") ? 1 : -1;
            return false;
        }
        if (opening.equals("grant") && !startsLine()) {
            return false;
        }
        return here(STATEMENT).lookingAt()
                || here(OPTION).lookingAt()
                || (startsLine() && here(CHANGE).lookingAt())
                || (CONTROL.contains(opening)
                        && Set.of("select", "update", "delete", "set", "drop", "if")
                                .contains(word))
                || ((word.equals("end") || word.equals("else")) && openCases == 0);
    }
}
