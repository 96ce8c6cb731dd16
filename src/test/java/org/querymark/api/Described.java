package org.querymark.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds responses to what the OpenAPI document says of them. */
final class Described {
    private final JsonNode document;

    Described() throws IOException {
        document = DescriptionResource.document();
    }

    void check(String method, String path, int status, JsonNode body) {
        JsonNode responses = document.get("paths").properties().stream()
                .filter(each -> path.matches(each.getKey().replaceAll("\\{\\w+}", "\\\\d+") + "(\\?.*)?"))
                .map(each -> each.getValue().at("/" + method.toLowerCase(Locale.ROOT) + "/responses"))
                .findFirst()
                .orElse(document.path("none"));
        JsonNode schema = status >= 400
                ? document.at("/components/schemas/Problem")
                : resolve(responses.path(String.valueOf(status))).at("/content/application~1json/schema");
        assertThat(schema.isMissingNode())
                .as("%s %s answering %d is undescribed", method, path, status)
                .isFalse();
        check(schema, body, path);
    }

    private void check(JsonNode reference, JsonNode value, String place) {
        JsonNode schema = resolve(reference);
        String type = value.isIntegralNumber()
                ? "integer|number"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(schema.get("type").toString()).as("the type of %s", place).containsPattern(type);
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(place).contains(value);
        }
        if (value.isArray()) {
            value.forEach(item -> check(schema.get("items"), item, place + "[]"));
        } else if (value.isObject() && schema.has("properties")) {
            JsonNode properties = schema.get("properties");
            assertThat(names(value)).as("the fields of %s", place).isEqualTo(names(properties));
            value.properties()
                    .forEach(field ->
                            check(properties.get(field.getKey()), field.getValue(), place + "." + field.getKey()));
        }
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static Set<String> names(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }
}
