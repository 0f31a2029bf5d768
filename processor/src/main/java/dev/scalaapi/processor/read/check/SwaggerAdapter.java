package dev.scalaapi.processor.read.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import io.swagger.parser.util.SwaggerDeserializer;
import java.util.List;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** swagger-parser for 2.0. */
final class SwaggerAdapter extends SwaggerDeserializer implements LibraryDeserializer {
    private static final String VERBOSITY = "slf4j.internal.verbosity";

    // The library's models have loggers, and SLF4J would tell the user's build that it has no provider.
    static {
        boolean unset = System.getProperties().putIfAbsent(VERBOSITY, "ERROR") == null;
        try {
            LoggerFactory.getILoggerFactory();
        } finally {
            if (unset) {
                System.clearProperty(VERBOSITY);
            }
        }
    }

    @Override
    public Set<String> fieldsOf(ObjectKind kind, Node object) {
        return switch (kind) {
            case ROOT -> ROOT_KEYS;
            case INFO -> INFO_KEYS;
            case CONTACT -> CONTACT_KEYS;
            case LICENSE -> LICENSE_KEYS;
            case PATH_ITEM -> PATH_KEYS;
            case OPERATION -> OPERATION_KEYS;
            case EXTERNAL_DOCS -> EXTERNAL_DOCS_KEYS;
            case PARAMETER -> Nodes.text(object, "in").equals("body") ? BODY_PARAMETER_KEYS : PARAMETER_KEYS;
            case RESPONSE -> RESPONSE_KEYS;
            case TAG -> TAG_KEYS;
            case SECURITY_SCHEME -> SECURITY_SCHEME_KEYS;
            default -> Set.of();
        };
    }

    @Override
    public void read(ObjectKind kind, String key, ObjectNode object, Listener listener) {
        ParseResult result = new Relay(listener);
        switch (kind) {
            case ROOT -> parseRoot(object, result);
            case INFO -> info(object, "", result);
            case CONTACT -> contact(object, "", result);
            case LICENSE -> license(object, "", result);
            case PATH_ITEM -> path(object, "", result);
            case OPERATION -> operation(object, "", result);
            case EXTERNAL_DOCS -> externalDocs(object, "", result);
            case PARAMETER -> parameter(withoutExamples(object, listener), "", result);
            case RESPONSE -> response(object.without(List.of("headers", "examples")), "", result);
            case TAG -> tag(object, "", result);
            case SECURITY_SCHEME -> securityScheme(object, listener, result);
            default -> {}
        }
    }

    // The library would start an ObjectMapper for some fields and types, which takes longer than all the checks.

    private static ObjectNode withoutExamples(ObjectNode parameter, Listener listener) {
        if (parameter.remove("examples") != null) {
            listener.unexpected("examples");
        }
        return parameter;
    }

    private void securityScheme(ObjectNode scheme, Listener listener, ParseResult result) {
        if (Set.of("basic", "oauth2").contains(scheme.path("type").asText())) {
            getKeys(scheme).stream()
                    .filter(key -> !SECURITY_SCHEME_KEYS.contains(key))
                    .forEach(listener::unexpected);
        } else {
            securityDefinition(scheme, "", result);
        }
    }

    private static final class Relay extends ParseResult {
        private final Listener listener;

        Relay(Listener listener) {
            this.listener = listener;
        }

        @Override
        public void extra(String location, String key, JsonNode value) {
            listener.unexpected(key);
        }

        @Override
        public void missing(String location, String key) {
            listener.missing(key);
        }

        @Override
        public void invalidType(String location, String key, String expectedType, JsonNode value) {
            listener.invalid(key, expectedType);
        }
    }
}
