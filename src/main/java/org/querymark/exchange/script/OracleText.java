package org.querymark.exchange.script;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.exchange.UnusableFileException;
import org.querymark.schema.Identifiers;

/** Takes SQL*Plus's commands and PL/SQL out of a script for Oracle. */
final class OracleText extends ForeignText {
    private static final Pattern SLASH = Pattern.compile("(?m)^[ \\t]*+/[ \\t]*+$");
    private static final Pattern COMMAND = Pattern.compile(
            "(?i)(?:rem|remark|pro|prompt|set|spool|conn|connect|disconnect"
                    + "|whenever|define|undefine|accept|col|column|clear|show|pause|exit|quit|exec|execute|desc|describe)\\b");
    private static final Pattern INCLUDE = Pattern.compile("(?i)(?:@@?|start\\s)\\s*+([^\\s;]++)[^\\n]*+");
    private static final Pattern ROUTINE = Pattern.compile("(?i)create\\s++(?:or\\s++replace\\s++)?"
            + "(?:(?:non)?editionable\\s++)?(?:trigger|procedure|function|package|type)\\b");
    private static final Pattern BLOCK = Pattern.compile("(?i)(?:begin|declare)\\b");
    private static final Pattern QUOTED = Pattern.compile("(?i)n?q'(\\S)");

    OracleText(String file, String text, Skipped skipped) {
        super(file, text, skipped);
    }

    @Override
    boolean takeSpecial() {
        char next = Character.toLowerCase(text.charAt(at));
        if (next == '/' && startsLine() && text.substring(at + 1, endOfLine()).isBlank()) {
            endStatement(at + 1);
            return true;
        }
        return ((next == 'q' || next == 'n') && takeQuoted()) || (opening.isEmpty() && takeCommand());
    }

    private boolean takeQuoted() {
        Matcher quoted = here(QUOTED);
        if (!quoted.lookingAt()) {
            return false;
        }
        int bracket = "([{<".indexOf(quoted.group(1));
        int end = after((bracket < 0 ? quoted.group(1) : ")]}>".charAt(bracket)) + "'", quoted.end(), "quote");
        replace(end, Identifiers.quoteText(text.substring(quoted.end(), end - 2)));
        return true;
    }

    private boolean takeCommand() {
        Matcher include = here(INCLUDE);
        Matcher block = here(BLOCK);
        if (include.lookingAt()) {
            replace(include.end(), "\\i " + include.group(1));
        } else if (here(COMMAND).lookingAt()) {
            skipped.skip(line, "SQL*Plus's commands");
            blank(endOfLine());
        } else if (here(ROUTINE).lookingAt()) {
            skipped.skip(line, "routines and triggers, so they do not act on the rows");
            blank(upTo(SLASH));
        } else if (block.lookingAt()) {
            takeBlock(block.end());
        } else {
            return false;
        }
        return true;
    }

    /** A block of plain INSERTs is opened; its END is then skipped as PostgreSQL's word for COMMIT. */
    private void takeBlock(int bodyStart) {
        int end = upTo(SLASH);
        String body = text.substring(bodyStart, end);
        String code = Vendor.code(body);
        if (Arrays.stream(code.split(";", -1))
                .allMatch(statement ->
                        statement.matches("(?is)\\s*+(?:(?:insert|update|delete)\\s.*|commit|end|)\\s*+"))) {
            blank(bodyStart);
        } else if (body.matches("(?is).*\\b(?:insert\\s++into|create\\s++table)\\b.*")) {
            throw new UnusableFileException(
                    file, line, "this PL/SQL block makes tables or rows. " + Vendor.ORACLE.advice());
        } else {
            skipped.skip(line, "PL/SQL blocks");
            blank(end);
        }
    }
}
