package org.querymark.canonical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.semantic.SemanticRules;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Identities;
import org.querymark.query.InnerJoin;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;
import org.querymark.schema.TestSchemas;

/** Neither the order in which a query is written nor that of the rules bears on its form. */
class OrderIndependenceTest {
    private static final Schema SCHEMA = TestSchemas.COLLEGE;
    private static final Canonicalizer CANONICALIZER = new Canonicalizer(SCHEMA, ProofOptions.DEFAULT);

    private final Random random = new Random(1);

    private <T> List<T> shuffled(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.shuffle(copy, random);
        return copy;
    }

    private Node shuffledParts(Node node) {
        if (node instanceof Select select) {
            return select.withFrom(shuffled(select.from()))
                    .withWhere(shuffled(select.where()))
                    .withGroupBy(shuffled(select.groupBy()));
        } else if (node instanceof InnerJoin join) {
            return new InnerJoin(shuffled(join.inputs()), shuffled(join.on()));
        } else if (node instanceof And and) {
            return new And(shuffled(and.operands()));
        } else if (node instanceof Or or) {
            return new Or(shuffled(or.operands()));
        } else if (node instanceof SetOperation operation
                && operation.operator() != SetOperation.Operator.EXCEPT
                && Types.agree(operation.branches())) {
            return operation.withBranches(shuffled(operation.branches()));
        }
        return node instanceof Comparison comparison && random.nextBoolean() ? comparison.flipped() : node;
    }

    /** A computed key must be written alike wherever it stands. */
    private static boolean groupsOnlyByColumns(Query query) {
        return !Trees.anyMatch(
                query,
                node -> node instanceof Select select
                        && !Grouping.computedKeys(select).isEmpty());
    }

    @Test
    void ofTablesConditionsOperandsAndBranches() {
        RandomQueries queries = new RandomQueries(SCHEMA, new Random(1));
        List<String> unequal = new ArrayList<>();
        Stream.generate(queries::next)
                .filter(sql -> sql.length() < 500)
                .limit(120)
                .forEach(sql -> QueryParser.tryParse(AnswerText.of(sql), SCHEMA)
                        .map(ParsedQuery::query)
                        .filter(OrderIndependenceTest::groupsOnlyByColumns)
                        .ifPresent(query -> {
                            Query rewritten = (Query)
                                    Identities.renumber(Trees.rewrite(query, this::shuffledParts), id -> 1000 - id);
                            CanonicalForm form = CANONICALIZER.canonicalize(query);
                            CanonicalForm other = CANONICALIZER.canonicalize(rewritten);
                            if (!form.equals(other)) {
                                unequal.add(String.join("\n", sql, form.key(), other.key(), ""));
                            }
                        }));

        assertThat(unequal).isEmpty();
    }

    @Test
    void ofRules() {
        for (int i = 0; i < 2; i++) {
            Canonicalizer reordered = new Canonicalizer(
                    SCHEMA,
                    ProofOptions.DEFAULT,
                    shuffled(SemanticRules.simplifying(true, true)),
                    shuffled(SemanticRules.unfolding(true, true)));
            List<String> spellings = FixtureFiles.paragraphs("spellings.sql").stream()
                    .flatMap(text -> text.lines().skip(1))
                    .toList();

            assertThat(spellings).allSatisfy(sql -> {
                Query query = QueryParser.parse(sql, SCHEMA).query();
                assertThat(reordered.canonicalize(query).key())
                        .isEqualTo(CANONICALIZER.canonicalize(query).key());
            });
        }
    }
}
