package org.querymark.dataset.engine;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Comparison;
import org.querymark.query.Opaque;

/** Simulates the common forms that the tree leaves opaque, and the operators of regular expressions. */
public final class SpecialForms {
    private static final Pattern EXTRACT = Pattern.compile("extract\\('?(\\w+)'?from\\?\\)");
    private static final Pattern ARRAY = Pattern.compile("array\\[[?,]*]");
    private static final Pattern TRUTH_TEST = Pattern.compile("\\?is(not)?(true|false|unknown)");
    private static final Pattern QUANTIFIED = Pattern.compile("\\?([<>=!]+)(any|some|all)\\(\\?\\)");

    private SpecialForms() {}

    /** The form's text without spaces, with a question mark for each operand. */
    public static String shape(Opaque opaque) {
        return String.join("?", opaque.fragments()).replace(" ", "");
    }

    static Execution.Scalar compile(Opaque opaque, List<Execution.Scalar> operands) {
        Builtins.Builtin form = form(shape(opaque));
        return run -> form.apply(run.values(operands));
    }

    private static Builtins.Builtin form(String shape) {
        Matcher extract = EXTRACT.matcher(shape);
        if (extract.matches()) {
            Datum field = new Datum.Text(extract.group(1));
            Builtins.Builtin part = Builtins.named("date_part");
            return values -> part.apply(List.of(field, values.get(0)));
        }
        Matcher test = TRUTH_TEST.matcher(shape);
        if (test.matches()) {
            Datum wanted = test.group(2).equals("unknown")
                    ? Datum.NULL
                    : Datum.of(test.group(2).equals("true"));
            boolean negated = test.group(1) != null;
            return values -> Datum.of(values.get(0).equals(wanted) != negated);
        }
        Matcher quantified = QUANTIFIED.matcher(shape);
        if (quantified.matches()) {
            return quantified(
                    quantified.group(1).replace("!=", "<>"), quantified.group(2).equals("all"));
        }
        if (ARRAY.matcher(shape).matches()) {
            return Datum.Array::new;
        }
        return switch (shape) {
            case "-?" -> values -> Arithmetic.apply("*", values.get(0), Datum.of(-1), false);
            case "?[?]" ->
                values -> values.contains(Datum.NULL)
                        ? Datum.NULL
                        : element(
                                Builtins.elements(values.get(0)),
                                values.get(1).number().intValue());
            case "+?" -> values -> values.get(0);
            case "substring(?from?for?)", "substring(?from?)" -> Builtins.named("substr");
            case "position(?in?)" -> values -> Builtins.named("strpos").apply(List.of(values.get(1), values.get(0)));
            default -> throw SimulationStop.unsupported();
        };
    }

    private static Datum element(List<Datum> elements, int subscript) {
        return subscript >= 1 && subscript <= elements.size() ? elements.get(subscript - 1) : Datum.NULL;
    }

    private static Builtins.Builtin quantified(String symbol, boolean all) {
        Comparison.Operator operator = Arrays.stream(Comparison.Operator.values())
                .filter(candidate -> candidate.sql().equals(symbol))
                .findFirst()
                .orElseThrow(SimulationStop::unsupported);
        return values -> values.get(1).isNull()
                ? Datum.NULL
                : ConditionCompiler.quantify(
                        all,
                        Builtins.elements(values.get(1)),
                        element -> ConditionCompiler.compare(operator, values.get(0), element));
    }

    /** One of {@code ~}, {@code ~*}, {@code !~} and {@code !~*}. */
    static Execution.Scalar match(String operator, Execution.Scalar subject, Execution.Scalar pattern) {
        if (!operator.matches("!?~\\*?")) {
            throw SimulationStop.unsupported();
        }
        AtomicReference<Pattern> latest = new AtomicReference<>();
        int flags = Pattern.DOTALL | (operator.endsWith("*") ? Pattern.CASE_INSENSITIVE : 0);
        return run -> {
            Datum text = subject.of(run);
            Datum wanted = pattern.of(run);
            if (text.isNull() || wanted.isNull()) {
                return Datum.NULL;
            }
            Pattern regex = latest.updateAndGet(known ->
                    known != null && known.pattern().equals(wanted.text()) ? known : regex(wanted.text(), flags));
            return Datum.of(regex.matcher(new Metered(text.text(), run)).find() != operator.startsWith("!"));
        };
    }

    private static Pattern regex(String source, int flags) {
        try {
            if (!source.contains("[:")) {
                return Pattern.compile(source, flags);
            }
            throw SimulationStop.unsupported();
        } catch (PatternSyntaxException otherDialect) {
            throw SimulationStop.unsupported();
        }
    }

    /** Counts each character read as a step, since Java's matcher can take exponential time where PostgreSQL's does not. */
    private record Metered(String text, Execution run) implements CharSequence {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            run.step();
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
