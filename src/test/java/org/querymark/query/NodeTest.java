package org.querymark.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.parse.QueryParser;
import org.querymark.schema.TestSchemas;

class NodeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "select distinct on (school) school, count(*) filter (where credits > 1), string_agg(name, ',' order by id) from student where not (name like 'a!%' escape '!' or email is null) and credits between 1 and 2 group by school having max(id) in (1, 2) order by school limit 3 offset 1",
                "select case when id = 1 then 'a' else cast(id as text) end, lower(name), rank() over (partition by school order by id + 1 rows between 1 preceding and 2 following) from student",
                "select (select 1), (s.id, s.name) = (1, 'a') from student s join teacher t on s.id = t.id left join (select * from course) c on c.teacher = t.id where exists (select 1) and s.id in (select 2) and s.id > all (select 3)",
                "with recursive t(n) as (values (1) union select n + 1 from t where n < 3) select n from t, generate_series(1, 2) union select 4 order by 1 limit 2"
            })
    void everyNodeIsWalkedInTheOrderInWhichItIsRebuilt(String sql) {
        assertSameOrder(QueryParser.parse(sql, TestSchemas.COLLEGE).query());
    }

    private static void assertSameOrder(Node node) {
        List<Node> rebuilt = new ArrayList<>();
        node.rebuild(new Children(child -> {
            rebuilt.add(child);
            return child;
        }));

        assertThat(node.children()).isEqualTo(rebuilt);
        rebuilt.forEach(NodeTest::assertSameOrder);
    }
}
