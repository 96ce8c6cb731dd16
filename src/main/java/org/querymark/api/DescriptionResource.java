package org.querymark.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;

/** The OpenAPI document, which needs no token. */
@Path("openapi.json")
@ApplicationScoped
public class DescriptionResource {
    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] describe() throws IOException {
        return JsonBodies.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(document());
    }

    static JsonNode document() throws IOException {
        try (InputStream yaml = DescriptionResource.class.getResourceAsStream("openapi.yaml")) {
            return new YAMLMapper().readTree(yaml);
        }
    }
}
